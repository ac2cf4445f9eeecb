import { writeFileSync } from 'node:fs';
import Mocha from 'mocha';
import { patience } from '../eventually';

export interface Outcome {
  readonly title: string;
  readonly failure?: string;
}

/** VS Code calls this inside the extension host. */
export async function run() {
  const mocha = new Mocha({ timeout: 3 * patience, reporter: 'min', failZero: true });
  // Defines `describe` and `it` for the bundled tests.
  mocha.suite.emit('pre-require', globalThis, __filename, mocha);
  await import('./features');

  const outcomes: Outcome[] = [];
  const failures = await new Promise<number>(resolve =>
    mocha
      .run(resolve)
      .on('pass', test => outcomes.push({ title: test.fullTitle() }))
      .on('fail', (test, error) => outcomes.push({ title: test.fullTitle(), failure: error.stack ?? String(error) })),
  );
  writeFileSync(process.env.ENTITYLINT_TEST_REPORT!, JSON.stringify(outcomes));
  if (failures > 0) throw new Error(`${failures} failed`);
}
