import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type * as TreeSitter from 'web-tree-sitter';

/** A bundle has its copies beside it; the sources use those of the installed packages. */
function locateWasm(packageName: string): string {
  const beside = join(__dirname, `${packageName}.wasm`);
  if (existsSync(beside)) return beside;
  try {
    return require.resolve(`${packageName}/${packageName}.wasm`);
  } catch (cause) {
    throw new Error(`Java cannot be read, because ${beside} is missing. Install Entitylint again.`, { cause });
  }
}

export async function loadParser(): Promise<TreeSitter.Parser> {
  const { Language, Parser } = require('web-tree-sitter') as typeof TreeSitter;
  const runtime = locateWasm('web-tree-sitter');
  const grammar = readFileSync(locateWasm('tree-sitter-java'));
  await Parser.init({ locateFile: (): string => runtime });
  return new Parser().setLanguage(await Language.load(grammar));
}
