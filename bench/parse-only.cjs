// The baseline: find, read and parse every source file of a folder with the stock parsers, and keep nothing.
const fs = require('node:fs');
const path = require('node:path');

function* filesIn(folder) {
  for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
    if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
    if (entry.isDirectory()) yield* filesIn(path.join(folder, entry.name));
    else if (entry.isFile()) yield path.join(folder, entry.name);
  }
}

async function loadTypeScript() {
  const ts = require('typescript');
  return (file, text) => ts.createSourceFile(file, text, ts.ScriptTarget.Latest);
}

async function loadJava() {
  const { Language, Parser } = require('web-tree-sitter');
  await Parser.init();
  const parser = new Parser().setLanguage(await Language.load(require.resolve('tree-sitter-java/tree-sitter-java.wasm')));
  return (_file, text) => parser.parse(text).delete();
}

async function loadXml() {
  const { XMLParser } = require('fast-xml-parser');
  const parser = new XMLParser({ preserveOrder: true, ignoreAttributes: false, processEntities: false });
  return (_file, text) => {
    try {
      parser.parse(text);
    } catch {
      // It refuses external entities. Stopping early only makes the baseline harder to beat.
    }
  };
}

async function main(folder) {
  const files = [...filesIn(folder)];
  let parsed = 0;
  for (const [ending, load] of [
    [/\.(?:[cm]?ts|tsx)$/, loadTypeScript],
    [/\.java$/, loadJava],
    [/\.xml$/, loadXml],
  ]) {
    let parse;
    for (const file of files.filter((name) => ending.test(name))) {
      parse ??= await load();
      parse(file, fs.readFileSync(file, 'utf8'));
      parsed++;
    }
  }
  console.log(JSON.stringify({ parsed }));
}

void main(process.argv[2]);
