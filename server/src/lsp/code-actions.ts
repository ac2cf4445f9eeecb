import { type CodeAction, CodeActionKind, type CodeActionParams, LSPErrorCodes, ResponseError } from 'vscode-languageserver';
import type { Finding, Fix } from '../analysis/finding';
import type { TextEdit } from '../syntax/edits';
import { planFixes } from '../workspace/fix-plan';
import type { Context, Feature } from './context';
import { findingDiagnostic } from './diagnostics';
import { refactorings } from './navigation/refactorings';

const fixAllKind = `${CodeActionKind.SourceFixAll}.entitylint`;

/** An action whose edits are worked out only when they are needed. */
export interface Offer {
  readonly action: CodeAction;
  /** Undefined when they cannot be written. */
  readonly edits: () => readonly TextEdit[] | undefined;
}

interface Provider {
  readonly kind: CodeActionKind;
  readonly offers: (context: Context, params: CodeActionParams) => Offer[];
}

const providers: readonly Provider[] = [
  { kind: CodeActionKind.QuickFix, offers: quickFixes },
  { kind: CodeActionKind.RefactorRewrite, offers: refactorings },
  { kind: fixAllKind, offers: fixAll },
];

/** The server keeps nothing between offering an action and resolving it: it asks the same question again. */
interface ActionData {
  readonly params: CodeActionParams;
  readonly index: number;
}

export const codeActions: Feature = (context) => {
  const { connection, convert, clientCapabilities } = context;
  const support = clientCapabilities.textDocument?.codeAction;
  const resolvesLater = support?.dataSupport === true && support.resolveSupport?.properties.includes('edit') === true;

  function offersFor(params: CodeActionParams): Offer[] {
    const { only } = params.context;
    const isWanted = ({ kind }: Provider): boolean =>
      only?.length ? only.some((wanted) => !wanted || `${kind}.`.startsWith(`${wanted}.`)) : kind !== fixAllKind;
    return providers.filter(isWanted).flatMap((provider) => provider.offers(context, params));
  }

  function withEdit(action: CodeAction, offer: Offer): CodeAction | undefined {
    const edits = offer.edits();
    return edits && { ...action, edit: convert.toWorkspaceEdit(edits) };
  }

  connection.onCodeAction(async ({ textDocument, range, context: { only } }, token) => {
    await context.ready(token);
    const params = { textDocument, range, context: { only, diagnostics: [] } };
    return offersFor(params).flatMap((offer, index) =>
      resolvesLater ? { ...offer.action, data: { params, index } satisfies ActionData } : (withEdit(offer.action, offer) ?? []),
    );
  });

  connection.onCodeActionResolve(async (action, token) => {
    const data = action.data as ActionData | undefined;
    if (!data) return action;
    await context.ready(token);
    const offer = offersFor(data.params)[data.index];
    if (offer?.action.title !== action.title) {
      throw new ResponseError(LSPErrorCodes.ContentModified, 'The file has changed since this fix was offered.');
    }
    const resolved = withEdit(action, offer);
    if (!resolved) throw new ResponseError(LSPErrorCodes.RequestFailed, 'This fix cannot be written here automatically.');
    return resolved;
  });

  return {
    codeActionProvider: { codeActionKinds: [CodeActionKind.SourceFixAll, ...providers.map(({ kind }) => kind)], resolveProvider: true },
  };
};

function currentFindings(context: Context, path: string): Finding[] {
  if (!context.reports(path)) return [];
  context.analysis.checkNow(path);
  return context.analysis.findings(path);
}

/** Real fixes come before the offers to ignore a finding. */
function quickFixes(context: Context, { textDocument, range }: CodeActionParams): Offer[] {
  const { analysis, convert } = context;
  const selection = convert.toSite(textDocument.uri, range);
  if (!selection || !analysis.text(selection.file)) return [];
  const findings = currentFindings(context, selection.file).filter(
    ({ site }) => site.start <= selection.end && selection.start <= site.end,
  );
  const offer = (finding: Finding, fix: Fix): Offer => ({
    action: {
      title: fix.title,
      kind: CodeActionKind.QuickFix,
      diagnostics: [findingDiagnostic(finding, convert)],
      isPreferred: fix === finding.fixes[0],
    },
    edits: () => analysis.textEdits(fix),
  });
  return [
    ...findings.flatMap((finding) => finding.fixes.map((fix) => offer(finding, fix))),
    ...findings.map((finding) => offer(finding, analysis.ignoreFix(finding))),
  ];
}

/** It often runs on saving, so it edits no other file. */
function fixAll(context: Context, { textDocument }: CodeActionParams): Offer[] {
  const path = context.convert.toPath(textDocument.uri);
  const findings = path === undefined ? [] : currentFindings(context, path);
  const edits = planFixes(context.analysis, findings, { unsafe: false, mayEdit: (file) => file === path }).flatMap((fix) => fix.edits);
  return edits.length === 0 ? [] : [{ action: { title: 'Apply all safe Entitylint fixes', kind: fixAllKind }, edits: () => edits }];
}
