import assert from 'node:assert/strict';
import { loadCases, Project, root } from '../support/project';
import { hoversIn } from './hover-places';

describe('hover over the cases', () => {
  for (const dialect of new Set(loadCases().map((each) => each.dialect))) {
    it(`explains every decorator, option, element and attribute of ${dialect}`, async () => {
      let walked = 0;
      for (const { name, files } of loadCases(dialect)) {
        const { engine } = (await Project.of(files)).analysis;
        for (const { what, hover } of Object.keys(files).flatMap((file) => hoversIn(engine, `${root}/${file}`))) {
          const isForeign = what === '@Override' || (name === 'no-id-foreign-annotation' && what === '@Id');
          assert.equal(hover !== undefined && 'topic' in hover.mention, !isForeign, `${name}: ${what}`);
          walked++;
        }
      }
      assert.ok(walked > 50);
    });
  }
});
