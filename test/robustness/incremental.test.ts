import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Analysis } from '../../server/src/analysis/analysis';
import { loadCases, root } from '../support/project';
import { choice, mutate, mutation, pick } from './mutations';
import { askAcross } from './requests';
import { analyse, diagnosticOf, diagnosticsOf, findingsOf, noteOf, runs, withoutHanging } from './support';
import { versionOf, worlds } from './worlds';

const configurations = [
  undefined,
  { namingStrategy: 'snake-case' },
  { namingStrategy: 'custom', jpaProvider: 'eclipselink' },
  { rules: { 'missing-id': 'off', 'repeated-column': 'info' } },
  { modules: { '@shop/orm': 'typeorm', jpa: 'jpa' }, decorators: { Stored: 'typeorm:Entity', Money: 'typeorm:Column' } },
];

function outcomeOf(analysis) {
  const { files, entities, unknown } = analysis.summary();
  return {
    diagnostics: diagnosticsOf(analysis),
    fixes: findingsOf(analysis).flatMap(({ fixes }) => fixes.map((fix) => [fix.title, fix.safe, JSON.stringify(analysis.textEdits(fix))])),
    summary: { files, entities, unknown: unknown.map((note) => noteOf(analysis, note)) },
  };
}

/** A long-lived analysis, what it was told, and what a client would show that hears only of the changed files. */
class Session {
  analysis = new Analysis({ incremental: true, log: (message) => assert.fail(message) });
  files = {};
  rejected = new Set();
  excluded = new Set();
  configured = new Map();
  shown = new Map();
  story = [];

  constructor(readonly templates) {
    this.analysis.setRoots([root]);
    for (const [name, template] of Object.entries(templates)) this.put(name, versionOf(template, 0));
    this.story = [];
  }

  tell(method, name, ...args) {
    this.story.push(`${method} ${name} ${args.filter((arg) => typeof arg !== 'function').map((arg) => JSON.stringify(arg)).join(' ')}`);
    this.analysis[method](name ? `${root}/${name}` : root, ...args);
  }

  put(name, text) {
    this.rejected.delete(name);
    if (text === undefined) {
      delete this.files[name];
      this.tell('removeFile', name);
    } else {
      this.files[name] = text;
      this.tell('setFile', name, text, () => this.files[name]);
    }
  }

  nameAt(number) {
    return pick([...new Set([...Object.keys(this.templates), ...Object.keys(this.files)])], number);
  }

  show(file) {
    this.shown.set(file, this.analysis.findings(file).map((finding) => diagnosticOf(this.analysis, finding)));
  }

  async work(shouldPause?) {
    await this.analysis.prepare();
    withoutHanging(() => this.analysis.work(shouldPause));
  }

  async compareWithFreshRun() {
    this.story.push('compare');
    this.analysis.setScanning(false);
    await this.work();
    for (const file of this.analysis.takeChangedFiles()) this.show(file);
    const setUp = (analysis) => {
      for (const [folder, configuration] of this.configured) analysis.setConfiguration(folder ? `${root}/${folder}` : root, configuration);
      for (const name of this.excluded) analysis.setExcluded(`${root}/${name}`, true);
      for (const name of this.rejected) analysis.rejectFile(`${root}/${name}`, 'It is too large.');
    };
    const expected = outcomeOf(await analyse(this.files, { incremental: false, setUp }));
    assert.deepEqual(outcomeOf(this.analysis), expected);
    assert.deepEqual([...this.shown.keys()].sort().flatMap((file) => this.shown.get(file)), expected.diagnostics);
  }
}

const actions = {
  rewrite(session, { a, b }) {
    const name = pick(Object.keys(session.templates), a);
    session.put(name, versionOf(session.templates[name], b));
  },
  mutate(session, change) {
    if (Object.keys(session.files).length > 0) session.put(...mutate(session.files, change));
  },
  remove: (session, { a }) => session.put(session.nameAt(a), undefined),
  move(session, { a, b }) {
    const name = session.nameAt(a);
    const text = session.files[name];
    if (b % 2) session.put(name, undefined);
    session.put(pick([`test/${name}`, name.replace(/[^/]*$/, 'moved/$&'), name.replace(/\.\w+$/, '2$&')], b), text);
  },
  reject(session, { a }) {
    const name = session.nameAt(a);
    delete session.files[name];
    session.rejected.add(name);
    session.tell('rejectFile', name, 'It is too large.');
  },
  exclude(session, { a }) {
    const name = session.nameAt(a);
    if (!session.excluded.delete(name)) session.excluded.add(name);
    session.tell('setExcluded', name, session.excluded.has(name));
  },
  configure(session, { a, b }) {
    const folder = pick(['', 'src'], a);
    session.configured.set(folder, pick(configurations, b));
    session.tell('setConfiguration', folder, session.configured.get(folder));
  },
  scan(session, { a }) {
    session.story.push(`setScanning ${a % 3 > 0}`);
    session.analysis.setScanning(a % 3 > 0);
  },
  workAWhile(session, { a }) {
    let steps = a % 60;
    session.story.push(`work ${steps}`);
    return session.work(() => steps-- === 0);
  },
  async checkNow(session, { a }) {
    await session.analysis.prepare();
    session.tell('checkNow', session.nameAt(a));
    session.show(`${root}/${session.nameAt(a)}`);
  },
  // Completion and rename try texts out on the live model, and must leave no trace.
  async ask(session, { a }) {
    const name = session.nameAt(a);
    if (session.files[name] === undefined) return;
    session.story.push(`ask ${name}`);
    session.analysis.setScanning(false);
    await session.work();
    withoutHanging(() => askAcross(session.analysis, name, 3));
  },
  compare: (session) => session.compareWithFreshRun(),
};

const weights = { rewrite: 10, mutate: 3, remove: 2, move: 2, reject: 1, exclude: 1, configure: 1, scan: 1, workAWhile: 3, checkNow: 2, ask: 1, compare: 6 };
const action = fc.noBias(fc.constantFrom(...Object.entries(weights).flatMap(([name, weight]) => Array(weight).fill(name))));
const steps = fc.array(fc.tuple(action, mutation), { maxLength: 40, size: 'max' });

async function play(title, templates, script) {
  const session = new Session(templates);
  try {
    for (const [name, numbers] of script) await actions[name](session, numbers);
    await session.compareWithFreshRun();
  } catch (cause) {
    throw new Error([title, ...session.story].join('\n'), { cause });
  }
}

describe('after any changes, the incremental results equal those of a fresh run', () => {
  for (const [name, templates] of Object.entries(worlds)) {
    it(`in the ${name} project`, () => fc.assert(fc.asyncProperty(steps, (script) => play(name, templates, script)), runs(12)));
  }

  it('in the cases', () => {
    const cases = loadCases();
    return fc.assert(fc.asyncProperty(choice, steps, (number, script) => play(pick(cases, number).title, pick(cases, number).files, script)), runs(30));
  });
});
