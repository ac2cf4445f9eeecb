import { posix } from 'node:path';
import type { CancellationToken, RenameParams, WorkspaceEdit } from 'vscode-languageserver';
import { LSPErrorCodes, MessageType, ResponseError, ShowMessageNotification, TextDocumentEdit } from 'vscode-languageserver';
import { Refusal } from '../../features/rename/refusal';
import { planRename, renamableAt, type Renamable, type Rename } from '../../features/rename/rename';
import type { Context, Feature } from '../context';
import { renamePlanRequest, type RenamePlan, type RenamePlanParams } from '../protocol';
import { answerAt } from './request';

const confirmationId = 'entitylint.rename';
const mostPlaces = 5;

export const rename: Feature = (context) => {
  const {
    connection,
    convert,
    analysis: { engine },
  } = context;

  connection.onRequest(renamePlanRequest, ({ newName, ...params }: RenamePlanParams, token) =>
    answerAt(context, newName === undefined ? 'ready' : 'settled', params, token, (file, offset): RenamePlan | undefined => {
      const subject = renamableAt(engine, file, offset);
      if (!subject) return undefined;
      const planned = newName === undefined ? undefined : plan(context, subject, newName);
      const message = planned && caveats(context, subject, planned);
      if (message) void connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Warning, message });
      return {
        name: subject.mapping.name,
        origin: convert.toLocation(subject.origin),
        onMember: subject.onMember,
        members: planned?.members.map((member) => ({ location: convert.toLocation(member), newName: member.text })) ?? [],
        edit: planned && convert.toWorkspaceEdit(planned.edits),
      };
    }),
  );
  // Such a client joins the plan with the language's own rename, which does better than we can alone.
  if (context.clientCommands) return {};

  connection.onPrepareRename((params, token) =>
    answerAt(context, 'ready', params, token, (file, offset) => {
      const subject = renamableAt(engine, file, offset);
      return subject && !subject.onMember ? { range: convert.toRange(subject.origin), placeholder: subject.mapping.name } : undefined;
    }),
  );
  connection.onRenameRequest((params, token) => renameAlone(context, params, token));
  return { renameProvider: context.clientCapabilities.textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true };
};

function plan({ analysis }: Context, subject: Renamable, newName: string): Rename {
  try {
    return planRename(analysis, subject, newName.trim());
  } catch (error) {
    throw error instanceof Refusal ? new ResponseError(LSPErrorCodes.RequestFailed, error.message) : error;
  }
}

/** What stays behind even with the language's own rename; empty when nothing does. */
function caveats({ analysis }: Context, { mapping }: Renamable, { leftovers, members, all }: Rename): string {
  const classless =
    members.length === 0 && all.length > 0
      ? `No class in the workspace declares '${mapping.name}', so only its mappings are renamed. `
      : '';
  const places = [...new Set(leftovers.map(({ file, start }) => `${posix.basename(file)}:${analysis.positionAt(file, start).line + 1}`))];
  const more = places.length > mostPlaces ? ` and ${places.length - mostPlaces} more` : '';
  const strings = `Strings or query methods that may use '${mapping.name}' are not renamed. Check ${places.slice(0, mostPlaces).join(', ')}${more}.`;
  return (classless + (places.length > 0 ? strings : '')).trim();
}

/** Renames the declaration along with the mappings, once the user knows that other code is left as it is. */
async function renameAlone(context: Context, params: RenameParams, token: CancellationToken): Promise<WorkspaceEdit | null> {
  const planNow = (): Promise<{ name: string; edit: WorkspaceEdit; isEmpty: boolean; note: string } | null> =>
    answerAt(context, 'settled', params, token, (file, offset) => {
      const subject = renamableAt(context.analysis.engine, file, offset);
      const planned = subject && plan(context, subject, params.newName);
      if (!planned) return undefined;
      return {
        name: subject.mapping.name,
        edit: context.convert.toWorkspaceEdit(planned.all),
        isEmpty: planned.all.length === 0,
        note: caveats(context, subject, planned),
      };
    });
  const planned = await planNow();
  if (!planned || planned.isEmpty) return null;
  const warning =
    `Entitylint renames the declaration of '${planned.name}', its mappings and its queries. Other code that uses it is not updated. ${planned.note}`.trim();
  const { workspace, textDocument } = context.clientCapabilities;
  if (
    workspace?.workspaceEdit?.documentChanges &&
    workspace.workspaceEdit.changeAnnotationSupport &&
    textDocument?.rename?.honorsChangeAnnotations
  ) {
    return needingConfirmation(planned.edit, warning);
  }
  if (!(await isConfirmed(context, warning))) return null;
  // The files may have changed while the question stood.
  const current = await planNow();
  if (current?.name !== planned.name)
    throw new ResponseError(LSPErrorCodes.ContentModified, 'The file has changed since the rename was asked for.');
  return current.edit;
}

function needingConfirmation({ documentChanges = [] }: WorkspaceEdit, description: string): WorkspaceEdit {
  return {
    documentChanges: documentChanges
      .filter(TextDocumentEdit.is)
      .map((change) => ({ ...change, edits: change.edits.map((edit) => ({ ...edit, annotationId: confirmationId })) })),
    changeAnnotations: { [confirmationId]: { label: 'Other code is not updated', description, needsConfirmation: true } },
  };
}

/** A client that does not announce message requests may show the text and have no way to answer. */
async function isConfirmed({ connection: { window }, clientCapabilities }: Context, warning: string): Promise<boolean> {
  const canAnswer = clientCapabilities.window?.showMessage !== undefined;
  const answer = await window.showWarningMessage(warning, { title: 'Rename anyway' }, { title: 'Cancel' }).catch(() => {
    throw new ResponseError(LSPErrorCodes.RequestFailed, `Nothing was renamed, as this editor cannot ask for confirmation. ${warning}`);
  });
  return answer ? answer.title !== 'Cancel' : !canAnswer;
}
