import assert from 'node:assert/strict';
import { CancellationToken, CancellationTokenSource, LSPErrorCodes } from 'vscode-languageserver';
import { Scheduler, type SchedulerParts } from '../../server/src/lsp/scheduler';

/** A scheduler whose scan lasts until the test ends it, with a record of what it does. */
function scanning() {
  const state = { calls: [] as string[], edits: [] as string[], isLoaded: false };
  const record = (name: string) => (argument?: unknown) => state.calls.push(typeof argument === 'string' ? `${name} ${argument}` : name) > 0;
  const load = (shouldPause: () => boolean) => {
    while (!state.isLoaded && !shouldPause());
    return state.isLoaded;
  };
  const scheduler = new Scheduler({
    analysis: { setScanning: (on: boolean) => record('scanning')(String(on)), prepare: async () => {}, checkNow: record('check'), work: record('work') },
    workspace: { load },
    documents: { flush: () => state.edits.splice(0), paths: () => [] },
    publisher: { publishEdited: record('publish'), publishChanged: record('publish the rest') },
    progress: { begin() {}, report() {}, end() {} },
    log: assert.fail,
  } as unknown as SchedulerParts);
  scheduler.scan();
  return { scheduler, state };
}

describe('the scheduler', () => {
  it('answers for an edited file during a long scan, and for the others after it', async () => {
    const { scheduler, state } = scanning();
    state.edits.push('Order.ts');
    scheduler.wake();
    await scheduler.until('ready', CancellationToken.None);
    state.isLoaded = true;
    assert.deepEqual(state.calls.splice(0), ['scanning true', 'check Order.ts', 'publish Order.ts']);
    await scheduler.until('settled', CancellationToken.None);
    assert.deepEqual([...new Set(state.calls)], ['scanning false', 'work', 'publish the rest']);
  });

  it('lets a request that waits for the scan be cancelled', async () => {
    const { scheduler } = scanning();
    const source = new CancellationTokenSource();
    const waiting = scheduler.until('settled', source.token);
    source.cancel();
    await assert.rejects(waiting, { code: LSPErrorCodes.RequestCancelled }).finally(() => scheduler.stop());
  });
});
