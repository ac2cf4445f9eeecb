import { setTimeout } from 'node:timers/promises';

/** Generous, as it only bounds how long a failure takes to show on a busy machine. */
export const patience = 90_000;

/** Repeats an attempt until it stops throwing. An editor has no signal for "everything has arrived". */
export async function eventually<T>(attempt: () => T | PromiseLike<T>): Promise<T> {
  const deadline = Date.now() + patience;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await setTimeout(200);
    }
  }
}
