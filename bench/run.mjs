// npm run bench -- [--suite name]... [--scenario name]... [--peer name]... [--rounds 5] [--json file] [--svg file]
import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { drawChart } from './chart.mjs';
import { libraries } from './libraries.mjs';
import { formatSuite, formatTable } from './report.mjs';
import { openRuntime, runScript } from './runtimes.mjs';
import { scenarios } from './scenarios.mjs';
import { probes, suites } from './suites.mjs';

function readOptions() {
  const options = {
    suite: { type: 'string', multiple: true },
    scenario: { type: 'string', multiple: true },
    peer: { type: 'string', multiple: true },
    rounds: { type: 'string', default: '3' },
    json: { type: 'string' },
    svg: { type: 'string' },
  };
  const { values } = parseArgs({ options });
  const known = [...Object.keys(suites), ...Object.keys(probes)];
  const { suite: chosen = known, scenario: only, peer: onlyPeers, json, svg } = values;
  const rounds = Number(values.rounds);
  const unknown = chosen.find((name) => !known.includes(name));
  if (unknown) throw new Error(`Unknown suite '${unknown}'. Use one of: ${known.join(', ')}.`);
  const knownRows = [
    ...Object.keys(scenarios),
    ...Object.values(probes).flatMap(({ rows }) => rows),
  ];
  const unknownRow = only?.find((name) => !knownRows.includes(name));
  if (unknownRow)
    throw new Error(`Unknown scenario '${unknownRow}'. Use one of: ${knownRows.join('; ')}.`);
  const knownPeers = [...new Set(Object.values(suites).flatMap(({ peers }) => peers))];
  const unknownPeer = onlyPeers?.find((name) => !knownPeers.includes(name));
  if (unknownPeer)
    throw new Error(`Unknown peer '${unknownPeer}'. Use one of: ${knownPeers.join('; ')}.`);
  if (!Number.isInteger(rounds) || rounds < 1)
    throw new Error('Pass --rounds a whole number above 0.');
  if (svg && !chosen.includes('core'))
    throw new Error('The chart shows the core suite. Add --suite core.');
  return { chosen, only, onlyPeers, rounds, json, svg };
}

function median(figures) {
  const sorted = figures.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/**
 * The median of some rounds for each row and column. The columns take turns, so that a slow spell of
 * the machine falls on all alike.
 */
async function race(title, rows, columns, rounds, measureCell) {
  const samples = Object.fromEntries(rows.map((row) => [row, {}]));
  for (let round = 1; round <= rounds; round++) {
    for (const row of rows) {
      console.error(`${title}, round ${round} of ${rounds}: ${row}`);
      for (const column of columns) {
        const figure = await measureCell(row, column);
        if (figure !== undefined) (samples[row][column] ??= []).push(figure);
      }
    }
  }
  const mapValues = (object, map) =>
    Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value)]));
  return mapValues(samples, (cells) => mapValues(cells, median));
}

async function runSuite(name, rows, rounds, onlyPeers) {
  const { subject, runtime: where = 'Node' } = suites[name];
  const peers = suites[name].peers.filter((peer) => onlyPeers?.includes(peer) ?? true);
  const runtime = await openRuntime(where);
  try {
    const figures = await race(name, rows, [subject, ...peers], rounds, (scenario, library) =>
      libraries[library]?.lacks?.includes(scenarios[scenario].needs)
        ? undefined
        : runtime.measure(library, scenario),
    );
    const title = `each peer's time over that of ${subject}, on ${runtime.version}`;
    return { figures, title, table: formatSuite({ subject, peers }, figures) };
  } finally {
    await runtime.close();
  }
}

async function runProbe(name, rows, rounds) {
  const { title, script, columns } = probes[name];
  const figures = await race(name, rows, columns, rounds, (row, column) =>
    runScript(script, ['--expose-gc'], [column, row]),
  );
  return { figures, title, table: formatTable(columns, figures) };
}

async function main({ chosen, only, onlyPeers, rounds, json, svg }) {
  const results = { node: process.version, cpu: cpus()[0]?.model, rounds, suites: {} };
  console.log(`${results.cpu}, median of ${rounds}`);
  for (const name of chosen) {
    const all = suites[name]?.scenarios ?? probes[name].rows;
    const rows = all.filter((row) => only?.includes(row) ?? true);
    if (rows.length === 0) continue;
    const { figures, title, table } = await (name in suites ? runSuite : runProbe)(
      name,
      rows,
      rounds,
      onlyPeers,
    );
    results.suites[name] = figures;
    console.log(`\n${name}: ${title}\n\n${table}`);
  }
  if (json) writeFileSync(json, `${JSON.stringify(results, null, 2)}\n`);
  if (svg) writeFileSync(svg, drawChart(results));
}

try {
  await main(readOptions());
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
