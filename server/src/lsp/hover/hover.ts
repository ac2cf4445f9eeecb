import { type Hover, MarkupKind } from 'vscode-languageserver';
import { hoverAt } from '../../features/hover/hover';
import { markdown, plainText, render } from '../../features/hover/markup';
import type { Site } from '../../syntax/site';
import type { Context, Feature } from '../context';

export const hover: Feature = (context) => {
  const { connection, analysis, convert, clientCapabilities } = context;
  const isMarkdown = clientCapabilities.textDocument?.hover?.contentFormat?.[0] === MarkupKind.Markdown;
  const markup = isMarkdown
    ? markdown((site) => `${convert.toUri(site.file)}#L${lineOf(context, site)}`)
    : plainText((site) => placeOf(context, site));

  connection.onHover(async (params, token): Promise<Hover | null> => {
    await context.ready(token);
    const place = convert.toOffset(params);
    if (!place) return null;
    analysis.engine.settleFor(place.file);
    const found = hoverAt(analysis.engine, place.file, place.offset);
    if (!found) return null;
    const value = render(found, markup);
    return {
      contents: { kind: isMarkdown ? MarkupKind.Markdown : MarkupKind.PlainText, value },
      range: convert.toRange(found.mention.site),
    };
  });
  return { hoverProvider: true };
};

/** Such as `Order.ts:12`, for clients that cannot follow a link. */
export function placeOf(context: Context, site: Site): string {
  return `${site.file.slice(site.file.lastIndexOf('/') + 1)}:${lineOf(context, site)}`;
}

function lineOf({ analysis }: Context, { file, start }: Site): number {
  return analysis.positionAt(file, start).line + 1;
}
