// Measures the built package beside its peers. The table goes to stdout, progress to stderr.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, loadavg, totalmem } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { DIST } from '../support/site.js';
import { defineCases, oneOff } from './cases.js';
import { contactsFile } from './files.js';
import { openSite } from './site.js';
import { table } from './table.js';
import { runTrial } from './trials.js';

const CASE_NAMES = Object.keys(defineCases(1));
const USAGE = `Usage: npm run bench -- [CASE...] [--runs 3] [--scale 1] [--rows N] [--dist DIR]
  CASE     ${CASE_NAMES.join(' ')}; all of them by default
  --runs   how many runs each median is of
  --scale  multiplies every row count, to try the benchmark quickly
  --rows   imports one file of that many rows, with no peer; 24,000,000 make 3 GB
  --dist   the build to measure, in place of dist/`;

function refuse(problem) {
  console.error(`${problem}\n${USAGE}`);
  process.exit(2);
}

function readArguments() {
  const text = (fallback) => ({ type: 'string', default: fallback });
  const options = { runs: text('3'), scale: text('1'), rows: text(), dist: text(DIST) };
  const { values, positionals: names } = parseArgs({ options, allowPositionals: true });
  const [runs, scale, rows] = [values.runs, values.scale, values.rows].map(Number);
  const unknown = names.find((name) => !CASE_NAMES.includes(name));
  if (unknown) throw new Error(`There is no case "${unknown}".`);
  if (!Number.isInteger(runs) || runs < 1) throw new Error('--runs must be a whole number from 1.');
  if (!Number.isFinite(scale) || scale <= 0) throw new Error('--scale must be a number above 0.');
  if (values.rows !== undefined && !(Number.isInteger(rows) && rows >= 1000 && names.length === 0)) {
    throw new Error('--rows must be a whole number from 1000, and goes with no case.');
  }
  if (!existsSync(join(values.dist, 'csv-importer.js'))) {
    throw new Error(`${values.dist} holds no build. Run \`npm run build\` first.`);
  }
  const cases = defineCases(scale);
  const lines = rows ? oneOff(rows) : (names.length > 0 ? names : CASE_NAMES).flatMap((name) => cases[name]);
  return { lines, runs, scale, dist: values.dist };
}

function nameOf({ who, rows, kind, format, browses, hook, edits }) {
  return [
    who,
    rows && `${rows} rows`,
    kind,
    format,
    browses && 'after Browse',
    hook && 'row hook',
    edits && 'review',
  ]
    .filter(Boolean)
    .join(', ');
}

/** In rounds, each peer right after ours, so that both meet the same noise. A failed trial is not repeated. */
async function measure({ lines, runs, dist }) {
  const trials = lines.flatMap(({ ours, against }) => (against ? [ours.trial, against.trial] : [ours.trial]));
  const outcomes = new Map(trials.map((trial) => [trial, { runs: [] }]));
  console.error('Preparing the files and pages.');
  for (const trial of trials) if (trial.rows) contactsFile(trial);
  const site = await openSite(dist);
  for (let round = 1; round <= runs; round++) {
    for (const [trial, outcome] of outcomes) {
      if (outcome.error) continue;
      const start = performance.now();
      try {
        outcome.runs.push(await runTrial(site, trial));
      } catch (error) {
        outcome.error = error.message.split('\n')[0];
      }
      const seconds = ((performance.now() - start) / 1000).toFixed(1);
      console.error(`${round}/${runs} ${nameOf(trial)}: ${outcome.error ?? `${seconds} s`}`);
    }
  }
  site.close();
  return outcomes;
}

function report({ lines, runs, scale }, outcomes, load) {
  const results = [...outcomes].map(([trial, outcome]) => ({ trial: nameOf(trial), ...outcome }));
  const browser = results.flatMap((result) => result.runs)[0]?.browser ?? 'no run completed';
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  console.log(
    `${cpus()[0].model}, ${availableParallelism()} cores, ${memory}, ${process.platform}; ${browser}.`,
  );
  console.log(`Runs for each median: ${runs}. Load average at the start: ${load.toFixed(1)}.`);
  if (scale !== 1) console.log(`Row counts are scaled by ${scale}; the targets are those of the full sizes.`);
  console.log(`\n${table(lines, outcomes)}\n`);
  for (const result of results) {
    const garbled = Math.max(...result.runs.map(({ garbledRows = 0 }) => garbledRows));
    if (result.error) console.log(`- Failed: ${result.trial}. ${result.error}`);
    if (garbled > 0) console.log(`- ${result.trial}: rows with a garbled name: ${garbled}.`);
  }
  mkdirSync(new URL('.cache/', import.meta.url), { recursive: true });
  writeFileSync(new URL('.cache/last-run.json', import.meta.url), JSON.stringify(results, null, 2));
  if (results.some(({ error }) => error)) process.exitCode = 1;
}

let settings;
try {
  settings = readArguments();
} catch (error) {
  refuse(error.message);
}
const [load] = loadavg();
report(settings, await measure(settings), load);
