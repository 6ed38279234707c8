// Results as Markdown tables, which read in a terminal and paste into the manual.

export const round = (figure) => figure.toFixed(figure >= 100 ? 0 : figure >= 3 ? 1 : 2);

function layOut(rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const line = (cells) =>
    `| ${cells.map((cell, column) => cell[column ? 'padStart' : 'padEnd'](widths[column])).join(' | ')} |`;
  const rule = widths.map((width, column) => '-'.repeat(width - 1) + (column ? ':' : '-'));
  return [rows[0], rule, ...rows.slice(1)].map(line).join('\n');
}

export function formatTable(columns, figures) {
  const rows = Object.entries(figures).map(([row, cells]) => [
    row,
    ...columns.map((column) => (column in cells ? round(cells[column]) : 'n/a')),
  ]);
  return layOut([['Scenario', ...columns], ...rows]);
}

/** The subject's time, each peer's ratio to it, and the geometric mean of each peer's ratios. */
export function formatSuite({ subject, peers }, times) {
  const own = `${subject} (ns)`;
  const figures = {};
  for (const [scenario, cells] of Object.entries(times)) {
    const ratios = peers
      .filter((peer) => peer in cells)
      .map((peer) => [peer, cells[peer] / cells[subject]]);
    figures[scenario] = { [own]: cells[subject], ...Object.fromEntries(ratios) };
  }
  const meanOf = (peer) => {
    const ratios = Object.values(figures).flatMap((cells) => cells[peer] ?? []);
    return Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
  };
  if (Object.keys(figures).length > 3)
    figures['geometric mean'] = Object.fromEntries(peers.map((peer) => [peer, meanOf(peer)]));
  return formatTable([own, ...peers], figures);
}
