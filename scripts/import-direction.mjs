import path from 'node:path';

const sourceRoot = path.resolve(import.meta.dirname, '../server/src');

const core = ['incremental', 'syntax', 'symbols', 'dialects', 'model'];

/** The folders of server/src that each one may import, besides itself. */
const allowedFolders = {
  incremental: [],
  syntax: ['incremental'],
  symbols: ['incremental', 'syntax'],
  dialects: core,
  model: core,
  rules: core,
  features: [...core, 'rules'],
  analysis: [...core, 'rules', 'features'],
  workspace: ['syntax', 'rules', 'analysis'],
  lsp: ['syntax', 'rules', 'features', 'analysis', 'workspace'],
  cli: ['syntax', 'rules', 'features', 'analysis', 'workspace', 'lsp'],
};

const sharedModules = /^(?:analysis\/(?:finding|configuration)|symbols\/paths|model\/spelling-hints)$/;
const parserModule = /^syntax\/(?:typescript\/|java\/|editing\/|xml\/(?!(?:document|root-name)$))/;
const modelVocabulary = /^model\/(?:facts|entity|declared-type|table|changes|spelling-hints|mapping|dialect)$/;
const ruleCatalogue = /^rules(?:\/index|\/page)?$/;

/** Packages that only some files may import. */
const confinedPackages = [
  { name: /^(?:node:)?fs(?:\/|$)/, within: /^(?:workspace\/|cli\/|syntax\/java\/[^/]*(?:wasm|load|parser))/ },
  { name: /^(?:typescript|web-tree-sitter|fast-xml-parser|fast-xml-validator)$/, within: /^syntax\// },
  { name: /^vscode-(?:languageserver|jsonrpc)(?:\/|$)/, within: /^lsp\// },
];

function folderOf(module) {
  return module.split('/')[0];
}

function objectionToModule(importer, target, typesOnly) {
  const [from, to] = [folderOf(importer), folderOf(target)];
  if (from === to || !(to in allowedFolders) || (sharedModules.test(target) && from !== 'incremental')) return undefined;
  if (!allowedFolders[from]?.includes(to)) return `${from}/ must not know ${to}/.`;
  if (typesOnly) return undefined;
  if (from === 'dialects' && to === 'model' && !modelVocabulary.test(target))
    return 'A dialect may use the vocabulary of model/, but not its builders.';
  if (['dialects', 'model', 'rules'].includes(from) && parserModule.test(target))
    return `${from}/ may use the plain data of syntax/, but no parser.`;
  if (['workspace', 'lsp', 'cli'].includes(from) && to === 'rules' && !ruleCatalogue.test(target))
    return `${from}/ may import only the index and the pages of rules/.`;
  return undefined;
}

function objectionToPackage(importer, name) {
  const forbidden = confinedPackages.some((confined) => confined.name.test(name) && !confined.within.test(importer));
  return forbidden ? `${name} does not belong in ${folderOf(importer)}/.` : undefined;
}

function moduleName(file) {
  return path.relative(sourceRoot, file).replaceAll(path.sep, '/');
}

function importsOnlyTypes(node) {
  const isType = (part) => part.importKind === 'type' || part.exportKind === 'type';
  return isType(node) || (node.specifiers?.length > 0 && node.specifiers.every(isType));
}

/** ESLint rule: imports between the folders of server/src point one way, as docs/architecture.md lays out. */
export const importDirection = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const importer = moduleName(context.filename);
    const check = (node) => {
      const source = node.source ?? node.arguments?.[0];
      const specifier = source?.value;
      if (typeof specifier !== 'string') return;
      const message = specifier.startsWith('.')
        ? objectionToModule(
            importer,
            moduleName(path.resolve(context.filename, '..', specifier)).replace(/\.js$/, ''),
            importsOnlyTypes(node),
          )
        : objectionToPackage(importer, specifier);
      if (message) context.report({ node: source, message });
    };
    return {
      'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration, CallExpression[callee.name=require]': check,
    };
  },
};
