import ts from 'typescript';
import type { Export, Import } from '../declarations';
import { hasModifier, nameText, none, type ReadContext } from './context';

export function readImports(node: ts.Statement, context: ReadContext): readonly Import[] {
  if (!ts.isImportDeclaration(node) || !node.importClause) return none;
  const module = nameText(node.moduleSpecifier) ?? '';
  const { name, namedBindings, phaseModifier } = node.importClause;
  const { file, start, end } = context.site(node);
  const imports: Import[] = [];
  const add = (imported: string, local: string, typeOnly = false): void => {
    imports.push({ module, imported, local, typeOnly: typeOnly || phaseModifier === ts.SyntaxKind.TypeKeyword, file, start, end });
  };
  if (name) add('default', name.text);
  if (namedBindings && ts.isNamespaceImport(namedBindings)) add('*', namedBindings.name.text);
  else
    for (const element of namedBindings?.elements ?? none)
      add((element.propertyName ?? element.name).text, element.name.text, element.isTypeOnly);
  return imports;
}

export function readExports(node: ts.Statement): readonly Export[] {
  if (ts.isExportAssignment(node))
    return [{ exported: 'default', local: ts.isIdentifier(node.expression) ? node.expression.text : 'default' }];
  if (ts.isExportDeclaration(node)) {
    const module = nameText(node.moduleSpecifier);
    const clause = node.exportClause;
    if (!clause || ts.isNamespaceExport(clause)) return [{ exported: clause?.name.text ?? '*', local: '*', module }];
    return clause.elements.map((element) => ({ exported: element.name.text, local: (element.propertyName ?? element.name).text, module }));
  }
  if (!hasModifier(node, ts.SyntaxKind.ExportKeyword)) return none;
  const names = ts.isVariableStatement(node)
    ? node.declarationList.declarations.flatMap((variable) => boundNames(variable.name))
    : [nameText((node as ts.DeclarationStatement).name) ?? 'default'];
  const isDefault = hasModifier(node, ts.SyntaxKind.DefaultKeyword);
  return names.map((local) => ({ exported: isDefault ? 'default' : local, local }));
}

export function boundNames(name: ts.BindingName): string[] {
  if (ts.isIdentifier(name)) return [name.text];
  return name.elements.flatMap((element) => (ts.isBindingElement(element) ? boundNames(element.name) : []));
}
