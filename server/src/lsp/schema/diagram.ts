import type { CancellationToken, Location } from 'vscode-languageserver';
import type { Finding } from '../../analysis/finding';
import { drawEntities } from '../../features/schema/diagram';
import type { Site } from '../../syntax/site';
import type { Feature } from '../context';
import { type Diagram, diagramRequest } from '../protocol';

export const diagram: Feature = (context) => {
  const { connection, analysis, convert } = context;
  const located = <T extends { readonly site: Site }>({ site, ...rest }: T): Omit<T, 'site'> & { location: Location } => ({
    ...rest,
    location: convert.toLocation(site),
  });

  // The token comes last, whether or not the client sends parameters.
  connection.onRequest(diagramRequest, async (...args: unknown[]): Promise<Diagram> => {
    await context.settled(args.at(-1) as CancellationToken);
    const { model } = analysis.engine;
    const findings = new Map<string, Finding[]>(analysis.filesWithFindings().map((file) => [file, analysis.findings(file)]));
    const entities = model.allEntities().filter(({ mapping }) => context.reports(mapping.site.file));
    const { cards, lines } = drawEntities(model, entities, (file) => findings.get(file) ?? []);
    return { entities: cards.map((card) => ({ ...located(card), columns: card.columns.map(located) })), links: lines.map(located) };
  });
  return {};
};
