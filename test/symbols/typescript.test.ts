import assert from 'node:assert/strict';
import { assertFindings, projectOf } from '../support/fixtures';
import { columnNamed, columnsOf } from './support';

const found = `export const name = 'found';`;
const wrong = `export const name = 'wrong';`;
const imported = (specifier, files) => columnNamed('name', `import { name } from '${specifier}';`, files);

describe('TypeScript imports', () => {
  const reachable = {
    'a file': ['./names', { 'src/names.ts': found }],
    'a file named by its output': ['./names.js', { 'src/names.ts': found }],
    'an ES module named by its output': ['./names.mjs', { 'src/names.mts': found }],
    'the index of a folder': ['../lib', { 'lib/index.ts': found }],
    'a file before a folder of its name': ['./names', { 'src/names.ts': found, 'src/names/index.ts': wrong }],
    'barrels within barrels': ['./a', { 'src/a.ts': `export * from './b';`, 'src/b.ts': `export * from './c';`, 'src/c.ts': found }],
    'a renaming barrel': ['./a', { 'src/a.ts': `export { other as name } from './b';`, 'src/b.ts': `${wrong} export const other = 'found';` }],
    'an import that is exported again': ['./a', { 'src/a.ts': `import { name as own } from './b'; export { own as name };`, 'src/b.ts': found }],
    'a barrel whose own name hides a starred one': ['./a', { 'src/a.ts': `export * from './b'; ${found}`, 'src/b.ts': wrong }],
    'a barrel past a name that is not exported': ['./a', { 'src/a.ts': `export * from './b'; export * from './c';`, 'src/b.ts': `const name = 'wrong';`, 'src/c.ts': found }],
    'barrels that export each other': ['./a', { 'src/a.ts': `export * from './b';`, 'src/b.ts': `export * from './a'; export * from './c';`, 'src/c.ts': found }],
    'the longest of the tsconfig paths': [
      '@app/db/names',
      { 'tsconfig.json': '{ "compilerOptions": { "paths": { "@app/*": ["./*"], "@app/db/*": ["./none/*", "./store/*"] } } }', 'store/names.ts': found, 'db/names.ts': wrong },
    ],
    baseUrl: ['names', { 'tsconfig.json': '{ "compilerOptions": { "baseUrl": "lib" } }', 'lib/names.ts': found }],
    'paths inherited through `extends`, with comments and trailing commas': [
      '@names',
      {
        'tsconfig.json': '// ours\n{ "extends": ["./config/tsconfig.base"], /* "compilerOptions": { "paths": {} } */ }',
        'config/tsconfig.base.json': '{ "compilerOptions": { "paths": { "@names": ["../lib/names"], }, }, }',
        'lib/names.ts': found,
      },
    ],
    'a tsconfig that extends itself': ['names', { 'tsconfig.json': '{ "extends": "./tsconfig.json", "compilerOptions": { "baseUrl": "." } }', 'names.ts': found }],
    'a workspace package that is not built': ['@shop/db', { 'db/package.json': '{ "name": "@shop/db", "main": "dist/main.js" }', 'db/src/main.ts': found }],
    'the exports of a workspace package': [
      'db/names',
      { 'db/package.json': '{ "name": "db", "exports": { "./*": { "import": "./dist/public/*.js" } } }', 'db/src/public/names.ts': found },
    ],
    'the imports of the own package': ['#names', { 'package.json': '{ "imports": { "#*": "./src/private/*.js" } }', 'src/private/names.ts': found }],
  };
  for (const [title, [specifier, files]] of Object.entries(reachable)) {
    it(`follows ${title}`, async () => assert.equal(await imported(specifier, files), 'found'));
  }

  it('follows namespaces and default exports', async () => {
    const files = { 'src/a.ts': `export * as names from './b';`, 'src/b.ts': `${found} export default { key: 'default' };` };
    assert.equal(await columnNamed('a.names.name', `import * as a from './a';`, files), 'found');
    assert.equal(await columnNamed('b.key', `import b from './b';`, files), 'default');
  });

  it('leaves unknown what a missing file or a library would give', async () => {
    assert.equal(await imported('./missing', {}), '?');
    assert.equal(await imported('library', { 'library.ts': wrong }), '?');
  });

  it('knows a decorator by its origin, whatever it is called', async () => {
    const project = await projectOf('plain', {
      'orm.ts': `export { Entity as Stored, Column as Field } from 'typeorm'; export * as orm from 'typeorm';`,
      'a.ts': `import { Stored, Field, orm } from './orm';\n@Stored() export class A { @orm.PrimaryColumn() id!: number; @Field() text!: string; }`,
      'b.ts': `import { Entity, Column } from 'electrodb';\n@Entity() export class B { @Column() text!: string; }`,
    });
    assert.deepEqual(columnsOf(project, 'A'), ['id', 'text']);
    assert.equal(project.analysis.summary().entities, 1);
  });
});

describe('TypeScript constants', () => {
  const preamble = `
    const prefix = 'a'; const names = { nested: { key: 'b' }, list: ['c', 'd'] } as const; const more = { ...names, own: 'e' };
    enum Names { First = 'f' } class Holder { static readonly key = 'g'; } const suffixed = (word: string) => word + '_id';`;
  const values = {
    "prefix + '_x'": 'a_x',
    '`${prefix}_${names.nested.key}`': 'a_b',
    "more['list'][1]": 'd',
    'Names.First': 'f',
    'Holder.key': 'g',
    'Holder.name': 'Holder',
    'suffixed(more.own)': 'e_id',
    'process.env.NAME': '?',
    "process.env.NAME ? 'a' : 'b'": '?',
  };
  for (const [expression, value] of Object.entries(values)) {
    it(`${expression} is ${value}`, async () => assert.equal(await columnNamed(expression, preamble), value));
  }

  it('takes the innermost declaration of a name', async () => {
    const source = `const name = 'outer'; function suite() { const name = 'inner'; @Entity() class A { @PrimaryColumn({ name }) id!: number; } }`;
    assert.deepEqual(columnsOf(await projectOf('typeorm', source), 'A'), ['inner']);
  });
});

describe('TypeScript type aliases', () => {
  const sources = (type) => ({
    'types.ts': `export type Many<T> = T[]; export type Same<T> = T; export type Children<T> = Same<Many<T>>;`,
    'model.ts': `import { Children, Same } from './types';
      @Entity() export class Tag { @Id() id!: number; }
      @Entity() export class Post { @Id() id!: number; @ManyToOne() tag!: ${type}; }`,
  });

  it('sees an entity through generic aliases', async () => assert.deepEqual(columnsOf(await assertFindings('jpa-ts', sources('Same<Tag>')), 'Post'), ['id', 'tag_id']));

  it('sees a collection through generic aliases', async () => {
    assert.deepEqual((await projectOf('jpa-ts', sources('Children<Tag>'))).alarms.map(({ rule }) => rule), ['to-one-on-collection']);
  });
});
