// npm run bench -- [--suite name]... [--rounds 5] [--json file] [--svg file]
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { drawChart } from './chart.mjs';
import { libraries } from './libraries.mjs';
import { formatSuite, formatTable } from './report.mjs';
import { scenarios } from './scenarios.mjs';
import { probes, suites } from './suites.mjs';

function readOptions() {
  const options = {
    suite: { type: 'string', multiple: true },
    rounds: { type: 'string', default: '3' },
    json: { type: 'string' },
    svg: { type: 'string' },
  };
  const { values } = parseArgs({ options });
  const known = [...Object.keys(suites), ...Object.keys(probes)];
  const { suite: chosen = known, json, svg } = values;
  const rounds = Number(values.rounds);
  const unknown = chosen.find((name) => !known.includes(name));
  if (unknown) throw new Error(`Unknown suite '${unknown}'. Use one of: ${known.join(', ')}.`);
  if (!Number.isInteger(rounds) || rounds < 1)
    throw new Error('Pass --rounds a whole number above 0.');
  if (svg && !chosen.includes('core'))
    throw new Error('The chart shows the core suite. Add --suite core.');
  return { chosen, rounds, json, svg };
}

/** One process for each measurement, so that no library is tuned or slowed by what another did. */
function measure(script, flags, ...args) {
  const path = fileURLToPath(new URL(script, import.meta.url));
  return Number(execFileSync(process.execPath, [...flags, path, ...args], { encoding: 'utf8' }));
}

/**
 * The best of some rounds for each row and column. The columns take turns, so that a slow spell of
 * the machine falls on all alike.
 */
function race(title, rows, columns, rounds, measureCell) {
  const best = Object.fromEntries(rows.map((row) => [row, {}]));
  for (let round = 1; round <= rounds; round++) {
    for (const row of rows) {
      console.error(`${title}, round ${round} of ${rounds}: ${row}`);
      for (const column of columns) {
        const figure = measureCell(row, column);
        if (figure !== undefined)
          best[row][column] = Math.min(figure, best[row][column] ?? Infinity);
      }
    }
  }
  return best;
}

function timeScenario(scenario, library) {
  const { lacks = [], flags = [] } = libraries[library];
  return lacks.includes(scenarios[scenario].needs)
    ? undefined
    : measure('measure.mjs', flags, library, scenario);
}

function main({ chosen, rounds, json, svg }) {
  const results = { node: process.version, cpu: cpus()[0]?.model, rounds, suites: {} };
  const tables = chosen.map((name) => {
    if (name in suites) {
      const { subject, peers, scenarios: rows } = suites[name];
      results.suites[name] = race(name, rows, [subject, ...peers], rounds, timeScenario);
      return `${name}: each peer's time over that of ${subject}\n\n${formatSuite(suites[name], results.suites[name])}`;
    }
    const { title, script, rows, columns } = probes[name];
    results.suites[name] = race(name, rows, columns, rounds, (row, column) =>
      measure(script, ['--expose-gc'], column, row),
    );
    return `${name}: ${title}\n\n${formatTable(columns, results.suites[name])}`;
  });
  console.log([`Node ${results.node}, ${results.cpu}, best of ${rounds}`, ...tables].join('\n\n'));
  if (json) writeFileSync(json, `${JSON.stringify(results, null, 2)}\n`);
  if (svg) writeFileSync(svg, drawChart(results));
}

try {
  main(readOptions());
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
