import path from 'node:path';
import { check, checkGenerated, parseOnly } from './commands.mjs';
import { compileAndStart, lint, makePeerWorkspace } from './peers.mjs';
import { Server } from './server.mjs';
import { interleaved, median, percentile, picker } from './statistics.mjs';
import { timeCompletions, timeEdits, timeHovers } from './typing.mjs';

const residentLimitMb = 400;
/** What compiled code and caches of fixed size may still add to the heap once it is warm. */
const heapNoise = 0.02;

const whole = (number) => Math.round(number).toLocaleString('en-US');
const time = (ms) => (ms < 1000 ? `${ms.toFixed(1)} ms` : `${(ms / 1000).toFixed(2)} s`);
const size = (mb) => `${mb.toFixed(0)} MB`;
const row = (measure, result, target, isMet) => ({ measure, result, target, isMet });

function ratioRow(measure, format, value, base, limit) {
  return row(
    measure,
    `${format(value)} against ${format(base)}: ${(value / base).toFixed(2)} times`,
    limit && `at most ${limit} times`,
    limit && value <= base * limit,
  );
}

function latencyRow(measure, times, limit) {
  const p95 = percentile(times, 95);
  return row(measure, `p95 ${time(p95)}, median ${time(median(times))}`, limit && `p95 at most ${time(limit)}`, limit && p95 <= limit);
}

function residentRow(measure, mb) {
  return row(measure, size(mb), `at most ${size(residentLimitMb)}`, mb <= residentLimitMb);
}

async function cold({ workspace, sizes, runs }) {
  const medium = workspace(sizes.medium);
  const [ours, baseline] = await interleaved(
    runs,
    () => checkGenerated(medium),
    () => parseOnly(medium.folder),
  );
  return [ratioRow(`Cold \`check\` against parse-only, ${whole(medium.count)} entities`, time, ours.ms, baseline.ms, 1.3)];
}

async function peers({ home, sizes, runs }) {
  const project = makePeerWorkspace(sizes.medium, path.join(home, 'peers'));
  const [ours, linted, started] = await interleaved(
    runs,
    () => checkGenerated(project),
    () => lint(project),
    () => compileAndStart(project),
  );
  const against = `against cold \`check\`, ${whole(project.count)} entities`;
  return [
    ratioRow(`ESLint with eslint-plugin-typeorm-typescript ${against}`, time, linted.ms, ours.ms),
    ratioRow(`\`tsc\` and TypeORM's start-up ${against}`, time, started.ms, ours.ms),
  ];
}

async function edit({ workspace, sizes, samples }) {
  const timesAt = (count) => Server.with(workspace(count), (server) => timeEdits(server, picker(count), samples));
  const [small, large] = [await timesAt(sizes.small), await timesAt(sizes.large)];
  return [
    latencyRow(`Edit to diagnostics, ${whole(sizes.small)} entities`, small),
    latencyRow(`Edit to diagnostics, ${whole(sizes.large)} entities`, large, Math.min(50, Math.max(10, 2 * percentile(small, 95)))),
  ];
}

function request(title, timeRequests) {
  return async ({ workspace, sizes: { large }, samples }) => {
    const times = await Server.with(workspace(large), (server) => timeRequests(server, large, samples));
    return [latencyRow(`${title}, ${whole(large)} entities`, times, 20)];
  };
}

function scaling(title, run) {
  return async ({ workspace, sizes, runs }) => {
    const [from, to] = [workspace(sizes.medium), workspace(sizes.large)];
    const [medium, large] = await interleaved(
      runs,
      () => run(from),
      () => run(to),
    );
    const span = `${whole(sizes.large)} against ${whole(sizes.medium)} entities`;
    return [
      ratioRow(`${title}: time, ${span}`, time, large.ms, medium.ms, 11),
      ratioRow(`${title}: peak resident memory, ${span}`, size, large.peakMb, medium.peakMb, 11),
      residentRow(`${title}: peak resident memory, ${whole(sizes.large)} entities`, large.peakMb),
    ];
  };
}

function firstScan(workspace) {
  return Server.with(workspace, async (server, ms) => ({ ms, ...(await server.memory()) }));
}

function growth({ workspace, sizes: { large }, edits }) {
  return Server.with(workspace(large), async (server) => {
    const pick = picker(large);
    await timeEdits(server, pick, edits / 10);
    const before = await server.memory();
    await timeEdits(server, pick, edits);
    const after = await server.memory();
    const heaps = `${before.heapMb.toFixed(1)} MB before, ${after.heapMb.toFixed(1)} MB after`;
    return [
      row(
        `Server: live heap over ${whole(edits)} edits, ${whole(large)} entities`,
        heaps,
        `no growth, within ${heapNoise * 100}%`,
        after.heapMb <= before.heapMb * (1 + heapNoise),
      ),
      residentRow('Server: peak resident memory after those edits', after.peakMb),
    ];
  });
}

async function apps({ folders, runs }) {
  const rows = [];
  for (const folder of folders) {
    const [ours, baseline] = await interleaved(
      runs,
      () => check(folder),
      () => parseOnly(folder),
    );
    const extent = `${whole(baseline.result.parsed)} files, ${whole(ours.result.summary.entities)} entities`;
    rows.push(ratioRow(`Cold \`check\` against parse-only, ${path.basename(folder)} (${extent})`, time, ours.ms, baseline.ms, 0.5));
  }
  return rows;
}

/** Each gives rows of the table. */
export const measures = {
  cold,
  peers,
  edit,
  hover: request('Hover', timeHovers),
  completion: request('Completion', timeCompletions),
  'scale-cli': scaling('Command line', checkGenerated),
  'scale-server': scaling('Server, first scan', firstScan),
  growth,
  apps,
};
