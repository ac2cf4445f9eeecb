import type { CancellationToken, TextDocumentPositionParams } from 'vscode-languageserver';
import type { Context } from '../context';

/** Answers a request about a position, with null where there is no answer. `settled` waits for the whole workspace. */
export async function answerAt<T>(
  context: Context,
  readiness: 'ready' | 'settled',
  params: TextDocumentPositionParams,
  token: CancellationToken,
  answer: (file: string, offset: number) => T | undefined,
): Promise<T | null> {
  await context[readiness](token);
  const place = context.convert.toOffset(params);
  if (!place) return null;
  context.analysis.engine.settleFor(place.file);
  return answer(place.file, place.offset) ?? null;
}
