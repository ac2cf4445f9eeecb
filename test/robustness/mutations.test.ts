import fc from 'fast-check';
import { loadCases } from '../support/project';
import { choice, mutate, mutation, pick } from './mutations';
import { askAboutWorkspace, askAcross, askAt } from './requests';
import { analyse, runs, withoutHanging } from './support';

function firstDifference(a, b) {
  let offset = 0;
  while (offset < a.length && a[offset] === b[offset]) offset++;
  return offset;
}

async function assertAnswers({ title, files: original }, changes, others) {
  const files = { ...original };
  for (const change of changes) {
    const [name, text] = mutate(files, change, change.b % 3 > 0 ? files : pick(others, change.donor).files);
    files[name] = text;
  }
  const changed = Object.keys(files).filter((name) => files[name] !== original[name]);
  try {
    const analysis = await analyse(files);
    withoutHanging(() => {
      for (const name of changed) {
        askAt(analysis, name, firstDifference(files[name], original[name]));
        askAcross(analysis, name, 4);
      }
      askAboutWorkspace(analysis);
    });
  } catch (cause) {
    throw new Error([title, ...changed.map((name) => `--- ${name}\n${files[name]}`)].join('\n'), { cause });
  }
}

describe('no truncation or mutation of a case makes the analysis or a request fail', () => {
  const cases = loadCases();
  for (const dialect of new Set(cases.map((each) => each.dialect))) {
    it(dialect, () => {
      const own = cases.filter((each) => each.dialect === dialect);
      const changes = fc.array(mutation, { minLength: 1, maxLength: 5 });
      return fc.assert(fc.asyncProperty(choice, changes, (number, chosen) => assertAnswers(pick(own, number), chosen, own)), runs(40));
    });
  }
});
