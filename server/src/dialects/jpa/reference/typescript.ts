import type { ReferenceTable, Subject, Topic } from '../../reference';
import { lazily, merged, respell } from './definition';
import { jspaDecorators, jspaOptions } from './jspa';
import { toTypeScript } from './typescript-spelling';

const undecorated = 'A property with no decorator is not stored, unless XML maps it.';

/** Where what holds in Java does not hold in TypeScript, by `Decorator` or `Decorator.option`. */
const differences: Readonly<Record<string, Partial<Topic>>> = {
  ...Object.fromEntries(
    ['Basic', 'Embedded', 'Transient', 'ManyToOne', 'OneToOne', 'OneToMany', 'ManyToMany', 'ElementCollection'].map((name) => [
      name,
      { default: undecorated },
    ]),
  ),
  Entity: { pitfall: 'It needs an id, of its own or inherited from a mapped class.' },
  'Entity.name': { default: 'The class name, which a minifier may change.' },
  'Table.name': { default: 'The entity name; in `@themost/jspa`, the class name followed by `Base`.' },
  Column: {
    default: `${undecorated} With another mapping decorator, the column is named after the property.`,
    pitfall: 'The column of an association is set by `@JoinColumn`; only `@themost/jspa` puts `@Column` beside `@ManyToOne`.',
  },
  'Column.name': { default: 'The property name.' },
  'Basic.optional': { pitfall: "A `?` or `| null` in the property's type does not set it." },
  Temporal: {
    meaning: 'Says whether a `Date` is stored as a date, a time or a timestamp.',
    pitfall: 'A `Date` is an instant, so the day that `DATE` keeps depends on the time zone.',
  },
  Inheritance: { default: 'The whole hierarchy shares one table; `@themost/jspa` joins a table for each class instead.' },
  'Inheritance.strategy': { default: '`SINGLE_TABLE`; in `@themost/jspa`, which refuses single tables, `Joined`.' },
  'GeneratedValue.strategy': { default: '`AUTO`: the provider chooses. In `@themost/jspa`, `Identity`.' },
  'OneToOne.optional': { pitfall: "A `?` or `| null` in the property's type does not set it." },
  EnumeratedValue: { pitfall: 'A TypeScript enum has no fields; give its members the stored values directly.' },
};

function spellCode(code: string): string {
  return code.replace(/^(\w+) = /, '$1: ');
}

function translate(java: Topic, key: string): Topic {
  return { ...respell(java, spellCode), example: toTypeScript(java.example), ...differences[key] };
}

function standardDecorator(java: Subject, name: string): Subject {
  const standardOptions = lazily(java.options, (option, key) => translate(option, `${name}.${key}`));
  const added = lazily(jspaOptions[name] ?? {}, (option, key) => ({ ...option, example: `@${name}({ ${key}: ${option.example} })` }));
  return { ...translate(java, name), options: merged(standardOptions, added) };
}

function ownDecorator(decorator: Subject): Subject {
  return { ...decorator, options: lazily(decorator.options, (argument) => ({ ...argument, example: decorator.example })) };
}

export function inTypeScript(java: ReferenceTable): ReferenceTable {
  return merged(lazily(java, standardDecorator), lazily(jspaDecorators, ownDecorator));
}
