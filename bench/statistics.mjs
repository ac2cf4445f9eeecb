/** By nearest rank. */
export function percentile(values, percent) {
  return values.toSorted((a, b) => a - b)[Math.ceil((values.length * percent) / 100) - 1];
}

export const median = (values) => percentile(values, 50);

/** Runs the tasks in turn, round after round, so that a slow spell of the machine hits them alike. Gives each task's median time and memory. */
export async function interleaved(rounds, ...tasks) {
  const samples = tasks.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, task] of tasks.entries()) samples[index].push(await task());
  }
  return samples.map((runs) => ({ ...runs[0], ms: median(runs.map(({ ms }) => ms)), peakMb: median(runs.map(({ peakMb }) => peakMb)) }));
}

/** Whole numbers from 1 to below `limit`, the same on every run. */
export function picker(limit) {
  let state = 1;
  return () => {
    state = (state * 48271) % 2147483647;
    return 1 + (state % (limit - 1));
  };
}
