import type { InlayHint } from 'vscode-languageserver';
import { impliedNames } from '../../features/hints/implied-names';
import type { Feature } from '../context';
import { keepFresh } from './refresh';

export const inlayHints: Feature = (context) => {
  const { connection, analysis, convert, clientCapabilities } = context;
  const isEnabled = (): boolean => context.settings.inlayHints?.enabled !== false;
  if (clientCapabilities.workspace?.inlayHint?.refreshSupport)
    keepFresh(context, isEnabled, () => connection.languages.inlayHint.refresh());

  connection.languages.inlayHint.on(async ({ textDocument, range }, token): Promise<InlayHint[]> => {
    if (!isEnabled()) return [];
    await context.ready(token);
    const site = convert.toSite(textDocument.uri, range);
    if (!site) return [];
    analysis.engine.settleFor(site.file);
    return impliedNames(analysis.engine, site.file)
      .filter(({ offset }) => site.start <= offset && offset <= site.end)
      .map(({ offset, label }) => ({ position: analysis.positionAt(site.file, offset), label, paddingLeft: true }));
  });
  return { inlayHintProvider: true };
};
