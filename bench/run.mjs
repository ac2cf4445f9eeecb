import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { makeWorkspace } from './make-workspace.mjs';
import { measures } from './measures.mjs';

const usage = `Usage: npm run bench -- [measure...] [options]

Measures the built dist/ and prints a Markdown table. Exits with 1 when a target is missed.
Measures, all by default: ${Object.keys(measures).join(', ')}

  --app FOLDER   a checkout for "apps"; may be repeated
  --runs N       runs behind each median (5)
  --samples N    edits or requests behind each percentile (500)
  --edits N      edits for "growth" (5000)
  --large N      entities in the large workspace (10000); the others have a tenth and a hundredth
  --keep FOLDER  write the workspaces there and leave them, for a profiler`;

function refuse(message) {
  console.error(`${message}\n\n${usage}`);
  process.exit(2);
}

function readArguments() {
  const text = (fallback) => ({ type: 'string', default: fallback });
  const options = { runs: text('5'), samples: text('500'), edits: text('5000'), large: text('10000') };
  try {
    return parseArgs({
      allowPositionals: true,
      options: { ...options, app: { ...text([]), multiple: true }, keep: { type: 'string' }, help: { type: 'boolean' } },
    });
  } catch (error) {
    return refuse(error.message);
  }
}

const { values, positionals } = readArguments();
if (values.help) {
  console.log(usage);
  process.exit(0);
}
for (const name of positionals) if (!Object.hasOwn(measures, name)) refuse(`There is no measure "${name}".`);
for (const folder of values.app) if (!fs.existsSync(folder)) refuse(`There is no folder "${folder}".`);
if (positionals.includes('apps') && values.app.length === 0) refuse('"apps" needs --app.');

function number(name, least = 1) {
  const value = Number(values[name]);
  return Number.isInteger(value) && value >= least ? value : refuse(`--${name} needs a whole number of at least ${least}.`);
}

const large = number('large', 200);
const settings = {
  runs: number('runs'),
  samples: number('samples'),
  edits: number('edits'),
  folders: values.app.map((folder) => path.resolve(folder)),
};
const sizes = { small: Math.round(large / 100), medium: Math.round(large / 10), large };

const home = values.keep ? path.resolve(values.keep) : fs.mkdtempSync(path.join(os.tmpdir(), 'entitylint-bench-'));
if (!values.keep) process.on('exit', () => fs.rmSync(home, { recursive: true, force: true }));
process.on('SIGINT', () => process.exit(130));

function workspace(count) {
  const folder = path.join(home, String(count));
  if (!fs.existsSync(path.join(folder, 'tsconfig.json'))) makeWorkspace(count, folder);
  return { folder, count };
}

const cpus = os.cpus();
console.log(
  `${cpus[0]?.model.trim()}, ${os.availableParallelism()} cores, ${Math.round(os.totalmem() / 2 ** 30)} GB, ${os.type()} ${os.arch()}, Node ${process.version}.`,
);
console.log(
  `Medians of ${settings.runs} interleaved runs, percentiles of ${settings.samples} samples. Load average at the start: ${os.loadavg()[0].toFixed(1)}.\n`,
);
console.log('| Measure | Result | Target | Met |\n| --- | --- | --- | --- |');
for (const name of positionals.length > 0 ? positionals : Object.keys(measures)) {
  for (const { measure, result, target = '', isMet } of await measures[name]({ ...settings, sizes, home, workspace })) {
    console.log(`| ${measure} | ${result} | ${target} | ${target && (isMet ? 'yes' : 'no')} |`);
    if (target && !isMet) process.exitCode = 1;
  }
}
