import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname } from 'node:path';
import { normalizePath } from '../../server/src/workspace/paths';

export type Tree = Record<string, string | Buffer | { link: string }>;

const created: string[] = [];
process.on('exit', () => created.forEach((path) => rmSync(path, { recursive: true, force: true })));

/** Real files, removed when the tests end. */
export class TempFolder {
  readonly root = normalizePath(realpathSync(mkdtempSync(`${tmpdir()}/entitylint-`)));

  constructor(tree: Tree = {}) {
    created.push(this.root);
    this.write(tree);
  }

  path(name: string) {
    return normalizePath(`${this.root}/${name}`);
  }

  write(tree: Tree) {
    for (const [name, content] of Object.entries(tree)) {
      mkdirSync(dirname(this.path(name)), { recursive: true });
      if (typeof content === 'object' && 'link' in content) symlinkSync(content.link, this.path(name));
      else writeFileSync(this.path(name), content);
    }
  }

  bytes(name: string) {
    return readFileSync(this.path(name));
  }

  text(name: string) {
    return this.bytes(name).toString();
  }

  remove(name: string) {
    rmSync(this.path(name), { recursive: true, force: true });
  }
}
