import type { CancellationToken } from 'vscode-languageserver';
import type { Summary } from '../analysis/api';
import type { Feature } from './context';
import { type Status, statusNotification, type UnknownFact, unknownsRequest } from './protocol';

/** The summary visits every entity, so it waits for a pause in the typing. */
const delayMs = 250;

export const status: Feature = (context) => {
  const { connection, analysis, convert } = context;
  const summary = (): Summary => analysis.summary((path) => context.reports(path));
  let timer: NodeJS.Timeout | undefined;

  context.onUnsettled(() => clearTimeout(timer));
  context.onSettled(() => {
    timer = setTimeout(() => {
      const { entities, unknown } = summary();
      void connection.sendNotification(statusNotification, { entities, unknown: unknown.length } satisfies Status);
    }, delayMs);
  });

  // The token comes last, whether or not the client sends parameters.
  connection.onRequest(unknownsRequest, async (...args: unknown[]): Promise<UnknownFact[]> => {
    await context.settled(args.at(-1) as CancellationToken);
    return summary().unknown.map(({ site, message }) => ({ location: convert.toLocation(site), message }));
  });
  return {};
};
