import assert from 'node:assert/strict';
import type { Finding, Fix, Severity } from '../../server/src/analysis/finding';
import { planFixes } from '../../server/src/workspace/fix-plan';
import { FixProgress } from '../../server/src/workspace/fix-progress';

const site = (start: number, end: number, file = 'a') => ({ file, start, end });

function fix(safe: boolean, ...edits: [ReturnType<typeof site>, string][]): Fix {
  return { title: '', safe, edits: edits.map(([at, value]) => ({ op: 'replaceText', at, value })) };
}

function finding(severity: Severity, ...fixes: Fix[]): Finding {
  return { rule: 'rule', severity, site: site(0, 0), message: '', related: [], fixes };
}

function plan(findings: Finding[], unsafe = false) {
  const textEdits = ({ edits }: Fix) => edits.flatMap((edit) => (edit.op === 'replaceText' ? { ...edit.at, text: edit.value } : []));
  return planFixes({ textEdits }, findings, { unsafe, mayEdit: (file) => file === 'a' }).map(({ edits }) => edits.map(({ text }) => text).join());
}

describe('planning fixes', () => {
  it('takes the first fix alone, and unsafe ones only on request and never for advice', () => {
    const findings = [
      finding('error', fix(false, [site(0, 1), 'unsafe']), fix(true, [site(2, 3), 'second'])),
      finding('info', fix(true, [site(4, 5), 'safe advice'])),
      finding('info', fix(false, [site(6, 7), 'unsafe advice'])),
    ];
    assert.deepEqual(plan(findings), ['safe advice']);
    assert.deepEqual(plan(findings, true), ['unsafe', 'safe advice']);
  });

  it('defers a whole fix that overlaps another, and shares an edit that both need', () => {
    const findings = [
      finding('error', fix(true, [site(0, 0), 'import'], [site(5, 9), 'one'])),
      finding('error', fix(true, [site(20, 21), 'apart'], [site(8, 12), 'overlapping'])),
      finding('error', fix(true, [site(0, 0), 'import'], [site(30, 31), 'two'])),
      finding('error', fix(true, [site(0, 0), 'another import'])),
    ];
    assert.deepEqual(plan(findings), ['import,one', 'two']);
  });

  it('leaves out a fix that reaches into a file it may not edit', () => {
    assert.deepEqual(plan([finding('error', fix(true, [site(0, 1), 'here'], [site(0, 1, 'b'), 'there']))]), []);
  });
});

describe('following fixes from pass to pass', () => {
  const saying = (message: string, start = 0, file = 'a') => ({ ...finding('error'), message, site: site(start, start, file) });

  it('gives up on a finding that outlasts its fix, wherever it has moved', () => {
    const progress = new FixProgress();
    const [stays, goes, waits] = [saying('stays'), saying('goes'), saying('waits')];
    assert.deepEqual(progress.recordPass([stays, goes, waits], [stays, goes], [saying('stays', 9), waits]), [stays]);
    assert.deepEqual([saying('stays', 9), waits, saying('stays', 0, 'b')].map((each) => progress.isStuck(each)), [true, false, false]);
  });

  it('goes on while findings with the same words get fewer', () => {
    const [first, second] = [saying('twin'), saying('twin', 5)];
    assert.deepEqual(new FixProgress().recordPass([first, second], [first], [second]), []);
  });
});
