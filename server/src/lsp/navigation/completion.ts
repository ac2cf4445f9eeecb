import { CompletionItemKind, type CompletionItem } from 'vscode-languageserver';
import { completionAt } from '../../features/completion/completion';
import { Fit, type Choice } from '../../features/navigation/mention';
import type { Feature } from '../context';
import { answerAt } from './request';

const itemKinds: Readonly<Record<Choice['kind'], CompletionItemKind>> = {
  attribute: CompletionItemKind.Field,
  association: CompletionItemKind.Reference,
  column: CompletionItemKind.Property,
  class: CompletionItemKind.Class,
  variable: CompletionItemKind.Variable,
  file: CompletionItemKind.File,
};

export const completion: Feature = (context) => {
  const { connection, convert, analysis } = context;
  connection.onCompletion((params, token) =>
    answerAt(context, 'ready', params, token, (file, offset) => {
      const found = completionAt(analysis.engine, file, offset);
      if (!found) return undefined;
      const range = convert.toRange(found.site);
      const items = found.choices.map(({ name, kind, fit, detail }, index): CompletionItem => ({
        label: name,
        kind: itemKinds[kind],
        detail: detail || undefined,
        sortText: String(index).padStart(4, '0'),
        preselect: (index === 0 && fit === Fit.best) || undefined,
        textEdit: { range, newText: name },
      }));
      return { isIncomplete: found.isPartial, items };
    }),
  );
  return { completionProvider: { triggerCharacters: ['.', '"', "'"] } };
};
