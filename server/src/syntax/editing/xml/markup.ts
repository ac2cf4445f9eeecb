import type { Code, NewElement, Reference } from '../../edits';
import type { XmlElement } from '../../xml/document';
import { isList } from '../code/values';
import { refuse } from '../refusal';
import type { Source } from '../source';

export interface XmlHabits {
  readonly quote: string;
  readonly indent: string;
  /** `/>`, with or without a space before it. */
  readonly emptyEnd: string;
}

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&apos;' };
const NAME = /^[\p{L}_][\p{L}\p{N}_.:-]*$/u;
const FORBIDDEN = /(?![\t\r\n\x7F-\x9F])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/u;

export function xmlHabitsOf(source: Source, elements: readonly XmlElement[]): XmlHabits {
  const attribute = elements.findLast(({ attributes }) => attributes.length > 0)?.attributes[0];
  const empty = elements.find((element) => isSelfClosing(source, element));
  const nestings = elements.flatMap((parent) =>
    parent.children.filter(({ file }) => file === source.path).map((child) => [parent.start, child.start] as const),
  );
  return {
    quote: attribute && source.text[attribute.end - 1] === "'" ? "'" : '"',
    indent: source.indentStep(nestings) ?? '  ',
    emptyEnd: empty && source.text.endsWith(' />', empty.end) ? ' />' : '/>',
  };
}

export function isSelfClosing(source: Source, element: XmlElement): boolean {
  return source.text.endsWith('/>', element.startTagEnd);
}

export function checkedName(name: string): string {
  return NAME.test(name) ? name : refuse('that is no XML name');
}

export function checkedText(value: string): string {
  return FORBIDDEN.test(value) ? refuse('XML cannot hold that character') : value;
}

export function escapeText(value: string): string {
  return checkedText(value).replace(/[&<>\r]/g, escapeCharacter);
}

/** A parser turns raw tabs and line breaks in an attribute into spaces. */
export function escapeAttribute(value: string, quote: string): string {
  return checkedText(value)
    .replace(/[&<\t\r\n]/g, escapeCharacter)
    .replaceAll(quote, escapeCharacter);
}

export function printAttribute(name: string, value: string, quote: string): string {
  return `${checkedName(name)}=${quote}${escapeAttribute(value, quote)}${quote}`;
}

/** One line per tag, nested with tabs. */
export function printElement({ name, attributes = {}, children = [], text }: NewElement, prefix: string, habits: XmlHabits): string[] {
  const tag = prefix + checkedName(name);
  const start = [`<${tag}`, ...Object.entries(attributes).map(([key, value]) => printAttribute(key, value, habits.quote))].join(' ');
  const content = escapeText(text ?? '').replaceAll('\n', escapeCharacter);
  if (children.length === 0) return [text === undefined ? start + habits.emptyEnd : `${start}>${content}</${tag}>`];
  return [
    `${start}>${content}`,
    ...children.flatMap((child) => printElement(child, prefix, habits)).map((line) => `\t${line}`),
    `</${tag}>`,
  ];
}

export function attributeValueOf(code: Code): string {
  if (typeof code !== 'object') return String(code);
  if (isList(code)) return code.map(attributeValueOf).join(',');
  if (code.kind === 'class') return classNameOf(code.reference);
  if (code.kind === 'reference') return code.member ?? classNameOf(code.reference);
  return code.kind === 'selector' ? code.path : refuse('an attribute holds no options');
}

/** Java's binary name, in which `$` comes before a nested class. */
export function classNameOf(reference: Reference): string {
  const packageName = 'module' in reference ? reference.module : reference.packageName;
  const name = reference.name.replaceAll('.', '$');
  return packageName ? `${packageName}.${name}` : name;
}

function escapeCharacter(character: string): string {
  return ENTITIES[character] ?? `&#${character.charCodeAt(0)};`;
}
