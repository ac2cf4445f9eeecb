import assert from 'node:assert/strict';
import { projectOf } from '../support/fixtures';
import { root } from '../support/project';
import { columnsOf } from '../symbols/support';

const keyless = (name) => `@Entity() export class ${name} { @Column() fullName!: string; }`;
const severities = (project) => project.findings.map(({ site, severity, rule }) => `${project.nameOf(site)} ${severity} ${rule}`);

describe('configuration', () => {
  it('sets the severity of a rule, or turns it off', async () => {
    assert.deepEqual(severities(await projectOf('typeorm', keyless('A'), { rules: { 'missing-id': 'info' } })), ['model.ts info missing-id']);
    assert.deepEqual(severities(await projectOf('typeorm', keyless('A'), { rules: { 'missing-id': 'off' } })), []);
  });

  it('comes from the nearest folder alone', async () => {
    const project = await projectOf('typeorm', { 'app/a.ts': keyless('A'), 'application/b.ts': keyless('B') }, { rules: { 'missing-id': 'warning' } });
    project.analysis.setConfiguration(`${root}/app`, {});
    assert.deepEqual(severities(await project.change({})), ['app/a.ts error missing-id', 'application/b.ts warning missing-id']);
  });

  it('sets the naming strategy', async () => {
    const named = async (namingStrategy) => columnsOf(await projectOf('typeorm', keyless('A'), { namingStrategy }), 'A');
    assert.deepEqual([await named('default'), await named('snake-case'), await named('custom')], [['fullName'], ['full_name'], ['?']]);
  });

  it('gives a module to a dialect', async () => {
    const source = `import { Entity, Column } from '@shop/orm';\n${keyless('A')}`;
    assert.deepEqual(severities(await projectOf('plain', source)), []);
    assert.deepEqual(severities(await projectOf('plain', source, { modules: { '@shop/orm': 'typeorm' } })), ['model.ts error missing-id']);
  });

  it("reads the project's own decorators as those they stand for", async () => {
    const source = `import { Stored, Key, Money } from '@shop/orm';\n@Stored()\nexport class A { @Key() id!: number; @Money({ name: 'cents' }) price!: number; }`;
    const decorators = { Stored: 'typeorm:Entity', Key: 'typeorm:PrimaryColumn', Money: 'typeorm:Column' };
    assert.equal((await projectOf('plain', source)).analysis.summary().entities, 0);
    assert.deepEqual(columnsOf(await projectOf('plain', source, { decorators }), 'A'), ['id', 'cents']);
  });
});
