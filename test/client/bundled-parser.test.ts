import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import compiler from 'typescript';

const root = path.resolve(__dirname, '../..');

function outline(ts: typeof compiler, name: string, text: string) {
  const file = ts.createSourceFile(name, text, ts.ScriptTarget.Latest);
  const nodes: string[] = [];
  const visit = (node: compiler.Node) => {
    nodes.push(`${node.kind} ${node.flags} ${node.getStart(file)} ${node.end} ${node.getChildCount(file)}`);
    node.forEachChild(visit);
  };
  visit(file);
  return nodes;
}

describe('the part of the TypeScript compiler that is shipped', () => {
  it('parses whole and cut-off files as the full compiler does', () => {
    const shipped = require(path.join(root, 'dist/typescript.js'));
    const files = ['client/src', 'examples'].flatMap(folder =>
      readdirSync(path.join(root, folder), { recursive: true, encoding: 'utf8' }).map(file => path.join(root, folder, file)),
    );
    const sources = files.filter(file => file.endsWith('.ts')).map(file => readFileSync(file, 'utf8'));
    assert.ok(sources.length > 20);
    for (const source of sources) {
      assert.deepEqual(outline(shipped, 'whole.ts', source), outline(compiler, 'whole.ts', source));
      const half = source.slice(0, source.length / 2);
      assert.deepEqual(outline(shipped, 'half.tsx', half), outline(compiler, 'half.tsx', half));
    }
  });
});
