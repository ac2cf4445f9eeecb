import { factAt, type Fact, type Marker } from '../../model/facts';
import type { Target } from '../../model/mapping';
import { Evaluator } from '../../symbols/evaluator';
import type { Symbols } from '../../symbols/symbols';
import { fieldOf, isAbsent, slot, unknown, type RecordValue, type Slot, type Value } from '../../symbols/values';
import { encloses, siteOf, type Site } from '../../syntax/site';
import { schemaIdOf } from './schema-ids';

/** The options of an annotation, a nested object or an XML element, as facts. */
export class Options {
  readonly name: string;

  /** With `open`, an option that is not there may be there all the same. */
  constructor(
    readonly symbols: Symbols,
    readonly marker: Marker,
    readonly record: RecordValue | undefined,
    readonly open: boolean = record?.open ?? false,
  ) {
    this.name = marker.name;
  }

  slot(key: string): Slot | undefined {
    const field = this.record && fieldOf(this.record, key);
    if (field) return isAbsent(field.value) ? undefined : field;
    return this.open ? slot(unknown(this.marker)) : undefined;
  }

  /** Stated for certain. */
  has(key: string): boolean {
    return !isAbsent(this.record && fieldOf(this.record, key)?.value);
  }

  /** The place to point at: inside the marker, wherever the value itself is written. */
  place({ value, at }: Slot): Site {
    return encloses(this.marker, value) ? value : encloses(this.marker, at) ? at : this.marker;
  }

  /** An empty string counts as not stated. */
  text(key: string): Fact<string> | undefined {
    const fact = this.textOf(this.slot(key));
    return fact?.value === '' ? undefined : fact;
  }

  textOf(given: Slot | undefined): Fact<string> | undefined {
    if (!given) return undefined;
    const { value } = given;
    const place = this.place(given);
    if (value.kind !== 'text') return factAt(value.kind === 'literal' ? String(value.value) : undefined, place);
    return place === value ? value : { value: value.value, text: value, file: place.file, start: place.start, end: place.end };
  }

  flag(key: string): Fact<boolean> | undefined {
    const given = this.slot(key);
    if (!given) return undefined;
    const { value } = given;
    return factAt(
      value.kind === 'literal' ? Boolean(value.value) : value.kind === 'text' ? !/^\s*(?:false|0|)\s*$/.test(value.value) : undefined,
      this.place(given),
    );
  }

  number(key: string): Fact<number> | undefined {
    const given = this.slot(key);
    if (!given) return undefined;
    const { value } = given;
    const number = value.kind === 'literal' || value.kind === 'text' ? Number(value.value) : NaN;
    return factAt(Number.isNaN(number) ? undefined : number, this.place(given));
  }

  /** A string or an enum constant, in lower case. */
  word(key: string): Fact<string> | undefined {
    const given = this.slot(key);
    return given && factAt(wordOf(given.value), this.place(given));
  }

  /** A list's items, or a lone value as a list of one. What cannot be read is one unknown item. */
  items(given: Slot | undefined): readonly Slot[] | undefined {
    if (given?.value.kind !== 'list') return given && [given];
    const { items, open } = given.value;
    const placed = items.map((item) => (encloses(this.marker, item.at) ? item : { value: item.value, at: given.at }));
    return open ? [...placed, { value: unknown(given.at), at: given.at }] : placed;
  }

  texts(key: string): Fact<string>[] | undefined {
    return this.items(this.slot(key))?.flatMap((item) => this.textOf(item) ?? []);
  }

  nested(key: string, name: string): Options[] {
    return this.items(this.slot(key))?.map((item) => this.optionsOf(item, name)) ?? [];
  }

  optionsOf(given: Slot, name: string): Options {
    const { value } = given;
    const isHere = value.kind === 'record' && (this.marker.form === 'element' || encloses(this.marker, value));
    const form = !isHere || this.marker.form === 'indirect' ? 'indirect' : this.marker.form === 'element' ? 'element' : 'object';
    const { file, start, end } = isHere ? value : this.place(given);
    const marker: Marker = {
      name: (value.kind === 'record' ? value.label : undefined) ?? name,
      form,
      module: this.marker.module,
      positional: 0,
      file,
      start,
      end,
    };
    return value.kind === 'record'
      ? new Options(this.symbols, marker, value)
      : new Options(this.symbols, marker, undefined, value.kind !== 'literal');
  }

  /** The result of a function that takes no argument, or the value itself. */
  forced(given: Slot): Slot {
    return given.value.kind === 'function' ? { value: this.call(given.value, []), at: given.at } : given;
  }

  call(callee: Value, args: readonly Value[]): Value {
    return new Evaluator(this.symbols).call(callee, args.map(slot), callee);
  }

  /** A class given as `X`, `() => X` or `'X'`. */
  target(given: Slot | undefined): Target | undefined {
    if (!given) return undefined;
    const forced = this.forced(given);
    const { value } = forced;
    const site = siteOf(this.place(forced));
    if (value.kind === 'text') return { name: value.value, text: value, ...site };
    if (value.kind === 'external' && value.name === 'void') return undefined;
    const classId = value.kind === 'class' ? value.id : schemaIdOf(value);
    return classId === undefined ? site : { classId, file: site.file, start: site.start, end: site.end };
  }

  /** What a selector such as `(x) => x.a.b` selects, or a string that names it. */
  selected(given: Slot | undefined): Fact<string> | undefined {
    return given && this.pathFact(this.selection(given));
  }

  selection(given: Slot): Slot {
    const { value, at } = given;
    return value.kind === 'function' ? { value: this.call(value, [{ kind: 'path', segments: [], ...siteOf(value) }]), at } : given;
  }

  pathFact(given: Slot): Fact<string> | undefined {
    const { value, at } = given;
    if (value.kind === 'literal') return factAt('', this.place({ value: unknown(at), at }));
    if (value.kind !== 'path') return this.textOf(given);
    const [first, ...rest] = value.segments;
    if (!first) return factAt('', this.place(given));
    if (rest.length === 0) return this.textOf({ value: first, at });
    const site = { file: first.file, start: first.start, end: rest.at(-1)?.end ?? first.end };
    const parts = value.segments.flatMap((segment, index) =>
      index === 0 ? [segment] : [{ ...segment, value: '.', computed: true as const }, segment],
    );
    return this.textOf({ value: { kind: 'text', value: value.segments.map((segment) => segment.value).join('.'), parts, ...site }, at });
  }
}

export function wordOf(value: Value): string | undefined {
  if (value.kind === 'text') return value.value.trim().toLowerCase();
  return value.kind === 'external' && !value.name.startsWith('process.')
    ? value.name.slice(value.name.lastIndexOf('.') + 1).toLowerCase()
    : undefined;
}

/** An annotation or decorator of a dialect, with its arguments. */
export class Annotation extends Options {
  constructor(
    symbols: Symbols,
    marker: Marker,
    readonly args: readonly Slot[],
    record: RecordValue | undefined,
    open?: boolean,
  ) {
    super(symbols, marker, record, open);
  }

  /** An argument that stands before the options. */
  argument(index: number): Slot | undefined {
    const given = this.args[index];
    return !given || isAbsent(given.value) || given.value === this.record ? undefined : given;
  }
}

export function named(annotations: readonly Annotation[], ...names: string[]): Annotation | undefined {
  for (const annotation of annotations) if (names.includes(annotation.name)) return annotation;
  return undefined;
}

export function allNamed(annotations: readonly Annotation[], ...names: string[]): Annotation[] {
  return annotations.filter((annotation) => names.includes(annotation.name));
}

/** Options that come from a schema object or an XML element, as the annotation that would state the same. */
export function asAnnotation(options: Options, name = options.name, args: readonly Slot[] = []): Annotation {
  return new Annotation(options.symbols, { ...options.marker, name }, args, options.record, options.open);
}

/** The copy has no spare room, which adds up in a large model. */
export function nonEmpty<T>(items: readonly T[]): readonly T[] | undefined {
  return items.length > 0 ? items.slice() : undefined;
}
