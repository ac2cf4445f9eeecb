import { SymbolKind } from 'vscode-languageserver';
import { definitionAt, entitySymbols, isNamedAt, referencesAt } from '../../features/navigation/navigation';
import type { Feature } from '../context';
import { answerAt } from './request';

export const navigation: Feature = (context) => {
  const {
    connection,
    convert,
    clientCapabilities,
    analysis: { engine },
  } = context;

  connection.onDefinition((params, token) =>
    answerAt(context, 'ready', params, token, (file, offset) => {
      const found = definitionAt(engine, file, offset);
      if (!found) return undefined;
      const { uri, range } = convert.toLocation(found.target);
      if (!clientCapabilities.textDocument?.definition?.linkSupport) return [{ uri, range }];
      return [{ originSelectionRange: convert.toRange(found.origin), targetUri: uri, targetRange: range, targetSelectionRange: range }];
    }),
  );

  connection.onReferences(async (params, token) => {
    // The editor waits for every provider, so ordinary code must not wait for our scan.
    if (!(await answerAt(context, 'ready', params, token, (file, offset) => isNamedAt(engine, file, offset)))) return null;
    return answerAt(context, 'settled', params, token, (file, offset) =>
      referencesAt(engine, file, offset, params.context?.includeDeclaration ?? true).map((site) => convert.toLocation(site)),
    );
  });

  connection.onWorkspaceSymbol(async ({ query }, token) => {
    await context.settled(token);
    return entitySymbols(engine, query, (file) => context.reports(file)).map(({ name, kind, container, site }) => ({
      name,
      kind: kind === 'entity' ? SymbolKind.Class : SymbolKind.Constant,
      containerName: container,
      location: convert.toLocation(site),
    }));
  });

  return { definitionProvider: true, referencesProvider: true, workspaceSymbolProvider: true };
};
