import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

function between(text, opening, closing) {
  const start = text.indexOf(opening);
  const end = text.indexOf(closing, start);
  if (start < 0 || end < 0)
    throw new Error(`typescript.js is laid out differently now: no text between ${JSON.stringify([opening, closing])}`);
  return text.slice(start + opening.length, end);
}

/** Every name that the folder's files use as `ts.name` or `const { name } = ts`. */
function namesUsedIn(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.ts'));
  return new Set(
    files.flatMap((file) => readFileSync(path.join(folder, file), 'utf8').match(/(?<=\bts\.)\w+|\w+(?=[\w\s,:]*\} = ts\b)/g) ?? []),
  );
}

/** Keeps declarations, in a form that a bundler drops when unused, and the one statement that gives nodes their methods. */
function withoutSideEffects(code) {
  return code
    .split(/^(?=var |function |[\w.]+(?:\(| = )|\(\(|\/\/ src)/m)
    .map((statement) => {
      if (/^(?:function |setObjectAllocator\(|var \w+;)/.test(statement)) return statement;
      const [, name, value] = /^var (\w+) = ([^]*);\s*$/.exec(statement) ?? [];
      return name ? `var ${name} = /* @__PURE__ */ (() => (${value}))();\n` : '';
    })
    .join('');
}

/**
 * The compiler as a module that exports only what the server uses, so that bundling drops the checker, the emitter
 * and the language service. Loading those took longer than checking a small project.
 */
export function typeScriptParser(root) {
  const compiler = readFileSync(path.join(root, 'node_modules/typescript/lib/typescript.js'), 'utf8');
  const used = namesUsedIn(path.join(root, 'server/src'));
  const exported = [...between(compiler, '__export(typescript_exports, {', '});').matchAll(/(\w+): \(\) => (\w+)/g)];
  const afterParser = '// src/compiler/commandLineParser.ts';
  return [
    between(compiler, '((module) => {', '// src/typescript/typescript.ts'),
    between(compiler, 'module.exports = __toCommonJS(typescript_exports);', afterParser),
    withoutSideEffects(between(compiler, afterParser, '\n0 && (module.exports')),
    `module.exports = { ${exported.filter(([, name]) => used.has(name)).map(([, name, local]) => `${name}: ${local}`)} };`,
  ].join('\n');
}
