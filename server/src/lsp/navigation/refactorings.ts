import { CodeActionKind, type CodeActionParams } from 'vscode-languageserver';
import { attributeDeclaredAt } from '../../features/navigation/member';
import { addInverseAt } from '../../features/refactoring/inverse';
import type { Offer } from '../code-actions';
import type { Context } from '../context';
import { renameCommand } from '../protocol';

export function refactorings(context: Context, { textDocument, range }: CodeActionParams): Offer[] {
  const { analysis, convert } = context;
  const place = convert.toOffset({ textDocument, position: range.start });
  if (!place || !context.reports(place.file)) return [];
  analysis.engine.settleFor(place.file);
  const kind = CodeActionKind.RefactorRewrite;
  const offers: Offer[] = [];
  // Only the client can ask for the new name.
  const member = context.clientCommands ? attributeDeclaredAt(analysis.engine, place.file, place.offset) : undefined;
  if (member) {
    const title = `Rename '${member.mapping.name}' and its mappings`;
    offers.push({
      action: { title, kind, command: { title, command: renameCommand, arguments: [textDocument.uri, range.start] } },
      edits: () => [],
    });
  }
  const inverse = analysis.engine.model.isComplete ? addInverseAt(analysis, place.file, place.offset) : undefined;
  if (inverse) offers.push({ action: { title: inverse.title, kind }, edits: () => inverse.edits() });
  return offers;
}
