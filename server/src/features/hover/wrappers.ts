import type { Applied } from '../../dialects/recognition';
import { dottedName } from '../../symbols/java-names';
import { isDecided } from '../../symbols/operators';
import type { Call, Entry } from '../../syntax/expressions';
import { encloses, type Site } from '../../syntax/site';
import { ArgumentSearch, headOf, keyOf } from './arguments';
import { optionOf, type Manual, type Mention } from './mention';

/** A decorator that a manual describes under `name`. */
export interface Documented {
  readonly applied: Applied;
  readonly manual: Manual;
  readonly name: string;
}

/** Decorators that only qualify another one. */
const secondary = /^(?:Index|Unique|Check|Join\w+|Generated\w*|Table|RelationId)$/;

/** A wrapper is told as the main decorator that it applies, and its options as the ones that they become. */
export function inWrapper(call: Call, documented: readonly Documented[], cursor: Site): Mention | undefined {
  const ofOneOrm = documented.filter(({ manual }) => manual.title === documented[0]?.manual.title);
  const main = ofOneOrm.find(({ name }) => !secondary.test(name)) ?? ofOneOrm[0];
  if (!main) return undefined;
  const applies = [...new Set(ofOneOrm.map(({ name }) => `@${name}`))];
  const wrapper = { name: `@${dottedName(call.callee) ?? main.name}`, applies };
  const entry = call.args
    ?.flatMap((argument) => (argument.kind === 'object' ? argument.entries : []))
    .find((each) => encloses(each, cursor));
  if (!entry) {
    const mention = encloses(headOf(call), cursor) ? new ArgumentSearch(main.manual, cursor).inCall(call, main.name) : undefined;
    return mention && { ...mention, wrapper };
  }
  for (const { applied, manual, name } of [main, ...documented]) {
    const option = optionFedBy(entry, applied);
    const topic = option === undefined ? undefined : optionOf(manual, name, option);
    if (!topic) continue;
    if (encloses(keyOf(entry), cursor)) return { site: keyOf(entry), manual, subject: `@${name}`, option, topic };
    return new ArgumentSearch(manual, cursor).inCall(
      { ...call, args: [{ ...entry, kind: 'object', entries: [{ ...entry, key: option }] }] },
      name,
    );
  }
  return undefined;
}

function optionFedBy(entry: Entry, { args }: Applied): string | undefined {
  const records = args.flatMap(({ value }) => (value.kind === 'record' ? [value] : []));
  const fed = records.flatMap(({ fields }) => fields).find((field) => encloses(entry, field.entry) || encloses(entry, field.value));
  // Where the wrapper's body cannot be followed to the end, an option goes by its own name.
  const isUntraced = records.some(({ open }) => open) || args.some(({ value }) => !isDecided(value));
  return fed?.key ?? (isUntraced && typeof entry.key === 'string' ? entry.key : undefined);
}
