import { touches, type Site } from '../../syntax/site';
import type { Choice, Mention } from '../navigation/mention';
import { withTexts, type Engine } from '../navigation/project';
import { mentionAt } from '../navigation/search';
import { placeholder, repairs } from './repair';

export interface Completion {
  /** The name that a choice replaces. */
  readonly site: Site;
  /** What fits best comes first. */
  readonly choices: readonly Choice[];
  /** The list is narrowed by what has been typed, so it has to be asked for again. */
  readonly isPartial: boolean;
}

export function completionAt(engine: Engine, file: string, offset: number): Completion | undefined {
  const { sources } = engine.symbols;
  const language = sources.language(file);
  const isMapped = engine.catalog.documents.glance(file)?.isCandidate === true || engine.model.directory.get(`uses:${file}`).length > 0;
  if (!language || !isMapped) return undefined;
  const text = sources.text(file) ?? '';
  const isWhole = language === 'xml' ? !engine.catalog.document(file).malformed : sources.code(file)?.damage.length === 0;
  const mention = isWhole ? mentionAt(engine, file, offset) : undefined;
  if (mention) return completionOf(mention, text.slice(mention.site.start, offset), mention.site.end);
  if (isWhole && language !== 'xml' && !isInMappingCall(engine, file, offset)) return undefined;
  for (const repaired of repairs(language, text, offset)) {
    const completion = withTexts(engine, new Map([[file, repaired]]), () => {
      const found = mentionAt(engine, file, offset + 1);
      return found?.name.includes(placeholder)
        ? completionOf(found, text.slice(found.site.start, offset), found.site.end - placeholder.length)
        : undefined;
    });
    if (completion) return completion;
  }
  return undefined;
}

/** Trying out a repair costs as much as an edit, which ordinary code is spared. */
function isInMappingCall({ symbols }: Engine, file: string, offset: number): boolean {
  const { classes = [], watchedCalls = [], packageAnnotations = [] } = symbols.sources.code(file) ?? {};
  const annotations = classes.flatMap((declaration) => [declaration, ...declaration.members]).flatMap((holder) => holder.annotations);
  return [...annotations, ...watchedCalls, ...packageAnnotations].some((call) => touches(call, file, offset));
}

function completionOf(mention: Mention, typed: string, end: number): Completion {
  const sorted = mention
    .choices(typed)
    .filter(({ name }) => !name.includes(placeholder))
    .sort((a, b) => a.fit - b.fit);
  const names = new Set<string>();
  const choices = sorted.filter(({ name }) => !names.has(name) && names.add(name));
  return {
    site: { ...mention.site, end },
    choices,
    isPartial: choices.length === 0 || choices.some(({ kind }) => kind === 'class' || kind === 'file'),
  };
}
