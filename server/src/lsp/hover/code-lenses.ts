import { type CodeLens, type Command, ErrorCodes, Position, ResponseError } from 'vscode-languageserver';
import { otherEndsIn, type OtherEnd } from '../../features/hints/other-ends';
import { oneLine } from '../../features/hover/markup';
import type { Feature } from '../context';
import { revealCommand } from '../protocol';
import { placeOf } from './hover';
import { keepFresh } from './refresh';

/** Our client reveals the other end itself. Another one has the server show it, or failing that reads the place in the title. */
export const codeLenses: Feature = (context) => {
  const { connection, analysis, convert, clientCapabilities, clientCommands } = context;
  const isEnabled = (): boolean => context.settings.codeLens?.enabled !== false;
  const serverReveals = !clientCommands && clientCapabilities.window?.showDocument?.support === true;
  if (clientCapabilities.workspace?.codeLens?.refreshSupport)
    keepFresh(context, isEnabled, () => connection.sendRequest('workspace/codeLens/refresh'));

  const commandFor = ({ title, target }: OtherEnd): Command => {
    if (!clientCommands && !serverReveals) return { title: `${title} (${oneLine(placeOf(context, target))})`, command: '' };
    const { uri, range } = convert.toLocation(target);
    return { title, command: revealCommand, arguments: [uri, range.start] };
  };

  connection.onCodeLens(async ({ textDocument }, token): Promise<CodeLens[]> => {
    if (!isEnabled()) return [];
    await context.ready(token);
    const file = convert.toPath(textDocument.uri);
    if (file === undefined) return [];
    analysis.engine.settleFor(file);
    return otherEndsIn(analysis.engine, file).map((end) => ({
      range: convert.toRange({ ...end.site, end: end.site.start }),
      command: commandFor(end),
    }));
  });
  if (!serverReveals) return { codeLensProvider: {} };

  connection.onExecuteCommand(async ({ command, arguments: [uri, position] = [] }): Promise<void> => {
    if (command !== revealCommand || typeof uri !== 'string' || convert.toPath(uri) === undefined || !Position.is(position)) {
      throw new ResponseError(
        ErrorCodes.InvalidParams,
        `The only command is ${revealCommand}, with the URI of a workspace file and a position.`,
      );
    }
    await connection.window.showDocument({ uri, takeFocus: true, selection: { start: position, end: position } });
  });
  return { codeLensProvider: {}, executeCommandProvider: { commands: [revealCommand] } };
};
