import { readFileSync } from 'node:fs';
import path from 'node:path';
import { createOnigScanner, createOnigString, loadWASM } from 'vscode-oniguruma';
import { INITIAL, parseRawGrammar, Registry } from 'vscode-textmate';
import manifest from '../../package.json';

const root = path.resolve(__dirname, '../..');
const contributed = manifest.contributes.grammars;

/** The grammars that VS Code itself ships. */
const hosts = { 'source.ts': 'typescript', 'source.tsx': 'tsx', 'source.java': 'java', 'text.xml': 'xml' };
export type Host = keyof typeof hosts;

const files = new Map([
  ...Object.entries(hosts).map(([scope, name]) => [scope, `node_modules/tm-grammars/grammars/${name}.json`] as const),
  ...contributed.map(grammar => [grammar.scopeName, grammar.path] as const),
]);

const onigLib = loadWASM(readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm'))).then(() => ({ createOnigScanner, createOnigString }));

function createRegistry(injections: typeof contributed) {
  return new Registry({
    onigLib,
    getInjections: scope => injections.filter(grammar => grammar.injectTo?.includes(scope)).map(grammar => grammar.scopeName),
    loadGrammar: async scope => {
      const file = files.get(scope);
      return file ? parseRawGrammar(readFileSync(path.join(root, file), 'utf8'), file) : undefined;
    },
  });
}

const registries = { injected: createRegistry(contributed), plain: createRegistry([]) };

export async function tokenize(host: Host, source: string, variant: keyof typeof registries = 'injected') {
  const grammar = (await registries[variant].loadGrammar(host))!;
  let state = INITIAL;
  return source.split('\n').flatMap(line => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens.map(token => ({ text: line.slice(token.startIndex, token.endIndex), scopes: token.scopes }));
  });
}
