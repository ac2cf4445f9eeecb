import assert from 'node:assert/strict';
import { runInNewContext } from 'node:vm';
import { Analysis } from '../../server/src/analysis/analysis';
import { root } from '../support/project';

/** `PROPERTY_SCALE=50 PROPERTY_SEED=7` makes a long search of the quick one. */
export function runs(numRuns) {
  return { seed: Number(process.env.PROPERTY_SEED ?? 1), numRuns: Math.ceil(numRuns * Number(process.env.PROPERTY_SCALE ?? 1)) };
}

/** Mocha cannot interrupt a loop that never yields; this can. */
export function withoutHanging(work) {
  return runInNewContext('work()', { work }, { timeout: 30_000 });
}

/** Any internal fault fails the test. Without `incremental` it is a one-off run, as the command line makes it. */
export async function analyse(files, { incremental = true, setUp = (_analysis) => {} } = {}) {
  const analysis = new Analysis({ incremental, log: (message) => assert.fail(message) });
  analysis.setRoots([root]);
  setUp(analysis);
  withoutHanging(() => Object.keys(files).sort().forEach((name) => analysis.setFile(`${root}/${name}`, files[name], () => files[name])));
  await analysis.prepare();
  withoutHanging(() => analysis.work());
  return analysis;
}

export function placeOf(analysis, { file, start, end }) {
  const [from, to] = [start, end].map((offset) => analysis.positionAt(file, offset)).map(({ line, character }) => `${line + 1}:${character + 1}`);
  return `${file.slice(root.length + 1)}:${from}-${to}`;
}

export function noteOf(analysis, { site, message }) {
  return `${placeOf(analysis, site)} ${message}`;
}

/** All that an editor shows of a finding. */
export function diagnosticOf(analysis, finding) {
  return [`${finding.severity} ${finding.rule} ${noteOf(analysis, finding)}`, ...finding.related.map((note) => noteOf(analysis, note))].join('\n  ');
}

export function findingsOf(analysis) {
  return analysis.filesWithFindings().flatMap((file) => analysis.findings(file));
}

export function diagnosticsOf(analysis) {
  return findingsOf(analysis).map((finding) => diagnosticOf(analysis, finding));
}
