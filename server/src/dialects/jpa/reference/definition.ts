import type { ReferenceTable, Subject, Topic } from '../../reference';

/**
 * Annotations as the theme files write them. An option's example is only its value, in Java, so that one topic serves
 * every annotation that has the option, and each language can spell it in its own way.
 */
export type Definitions = Readonly<Record<string, Subject>>;

/** An option with no pitfall of its own shows that of its subject. */
export type Options = Readonly<Record<string, Omit<Topic, 'pitfall'> & Partial<Topic>>>;

export const required = 'None: it is required.';

export function topic(meaning: string, whenLeftOut: string, pitfall: string, example: string): Topic {
  return { meaning, default: whenLeftOut, pitfall, example };
}

export function plain(meaning: string, example: string, whenLeftOut: string = required): Options[string] {
  return { meaning, default: whenLeftOut, example };
}

export function subject(meaning: string, whenLeftOut: string, pitfall: string, example: string, options: Options = {}): Subject {
  return { meaning, default: whenLeftOut, pitfall, example, options: lazily(options, (option) => ({ pitfall, ...option })) };
}

/** The annotation that holds several of a repeatable one. */
export function container(of: string, pitfall: string, items: readonly string[], options: Options = {}): Subject {
  const plural = of.replace(/y$/, 'ie').replace(/Or(?=[A-Z])|$/g, 's$&');
  const list = `{\n${items.map((item) => `  @${of}(${item})`).join(',\n')}\n}`;
  return subject(
    `Holds several \`@${of}\` in one place.`,
    `Only a \`@${of}\` written directly applies. Current versions let you repeat it, with no wrapper.`,
    pitfall,
    `@${plural}(${list})`,
    { value: plain(`The \`@${of}\` entries.`, list), ...options },
  );
}

/**
 * Maps a record's values on first use, which keeps loading cheap. The result has no prototype, since it is looked up
 * by names from the user's code, such as `constructor`.
 */
export function lazily<From, To>(source: Readonly<Record<string, From>>, derive: (from: From, name: string) => To): Record<string, To> {
  const result = Object.create(null) as Record<string, To>;
  for (const name of Object.keys(source)) {
    let derived: To | undefined;
    const get = (): To => (derived ??= derive(source[name] as From, name));
    Object.defineProperty(result, name, { enumerable: true, configurable: true, get });
  }
  return result;
}

/** Like spreading the records into one, but it leaves lazy values unread and has no prototype. */
export function merged<Value>(...records: Readonly<Record<string, Value>>[]): Record<string, Value> {
  const result = Object.create(null) as Record<string, Value>;
  records.forEach((record) => Object.defineProperties(result, Object.getOwnPropertyDescriptors(record)));
  return result;
}

/** Rewrites the code spans in a topic's prose. */
export function respell(original: Topic, spell: (code: string) => string): Topic {
  const prose = (text: string): string => text.replace(/`([^`]+)`/g, (_span, code: string) => `\`${spell(code)}\``);
  return topic(prose(original.meaning), prose(original.default), prose(original.pitfall), original.example);
}

/** Turns each option's value into a whole annotation, with the options that it cannot do without. */
export function inJava(definitions: Definitions): ReferenceTable {
  return lazily(definitions, (annotation, name) => ({
    ...annotation,
    options: lazily(annotation.options, (option, optionName) => {
      const shown = Object.entries(annotation.options).filter(([key, other]) => key === optionName || other.default === required);
      const elements = shown.map(([key, { example }]) => (key === 'value' && shown.length === 1 ? example : `${key} = ${example}`));
      return { ...option, example: `@${name}(${elements.join(', ')})` };
    }),
  }));
}
