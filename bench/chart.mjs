// Draws the core suite as bars to either side of "as fast", on a logarithmic scale.
import { round } from './report.mjs';

const PEERS = { 'node:events': '#2563eb', eventemitter3: '#0d9488', tseep: '#d97706' };
const [WIDTH, TOP, ROW, BAR, ORIGIN, OCTAVE] = [720, 84, 50, 13, 290, 54];

const xOf = (ratio) => Math.round(ORIGIN + OCTAVE * Math.log2(ratio));
const text = (x, y, content, extra = '') => `<text x="${x}" y="${y}" ${extra}>${content}</text>`;

function drawRow([scenario, times], index) {
  const top = TOP + index * ROW;
  const bars = Object.entries(PEERS).map(([peer, colour], position) => {
    const ratio = times[peer] / times.kit;
    const [x, y] = [xOf(ratio), top + position * BAR];
    const label = text(Math.max(x, ORIGIN) + 5, y + 10, `${round(ratio)}×`, 'font-size="11"');
    return `<rect x="${Math.min(x, ORIGIN)}" y="${y}" width="${Math.abs(x - ORIGIN)}" height="${BAR - 2}" fill="${colour}"/>${label}`;
  });
  return text(16, top + 23, scenario) + bars.join('');
}

export function drawChart({ node, suites }) {
  const rows = Object.entries(suites.core);
  const height = TOP + rows.length * ROW;
  const legend = Object.entries(PEERS).map(
    ([peer, colour], index) =>
      `<rect x="${16 + index * 130}" y="38" width="11" height="11" fill="${colour}"/>${text(32 + index * 130, 48, peer)}`,
  );
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" font-family="sans-serif" font-size="13" fill="#1f2937">`,
    `<rect width="${WIDTH}" height="${height}" fill="#fff"/>`,
    text(
      16,
      24,
      `Each peer's time over Eventable Kit's (Node ${node}, log scale)`,
      'font-weight="bold"',
    ),
    ...legend,
    text(ORIGIN - 8, TOP - 10, '← the peer is faster', 'text-anchor="end" font-size="11"'),
    text(ORIGIN + 8, TOP - 10, 'the kit is faster →', 'font-size="11"'),
    ...rows.map(drawRow),
    `<path d="M${ORIGIN} ${TOP - 22}V${height - 6}" stroke="#1f2937"/>`,
    '</svg>\n',
  ].join('\n');
}
