import type { Directive } from '../declarations';
import type { Site } from '../site';
import { readCharacters } from './character-data';
import type { XmlAttribute, XmlElement, XmlFile } from './document';
import type { Entities } from './entities';
import type { Section } from './markup';
import { type Outline, readOutline } from './outline';
import { checkNesting } from './recovery';
import { type Fault, siteIn, type Source, type Span } from './source';
import type { RawAttribute, StartTag } from './start-tag';
import { TextBuffer } from './text-buffer';

/** What is being collected for an element, or for an attribute's value. */
interface Content {
  readonly depth: number;
  readonly children: XmlElement[];
  readonly buffer: TextBuffer;
  unresolved?: Site;
}

interface OpenElement {
  readonly tag: StartTag;
  readonly end: number;
  readonly attributes: readonly XmlAttribute[];
  readonly content: Content;
}

/** Turns outlines into elements, with the content of entities in place. */
export class TreeBuilder {
  readonly directives: Directive[] = [];
  malformed: XmlFile['malformed'];
  private readonly outlines = new Map<Source, Outline>();

  constructor(private readonly entities: Entities) {}

  report(source: Source, fault: Fault | undefined): void {
    if (fault) this.malformed ??= { site: siteIn(source, fault), message: fault.message };
  }

  noteDirective(source: Source, section: Section): void {
    const text = section.kind === 'comment' ? source.text.slice(section.content.start, section.content.end) : '';
    if (text.includes('entitylint-ignore')) this.directives.push({ ...siteIn(source, section), text });
  }

  outlineOf(source: Source): Outline {
    let outline = this.outlines.get(source);
    if (!outline) {
      outline = readOutline(source);
      this.outlines.set(source, outline);
      for (const token of outline.tokens) if (token.kind === 'comment') this.noteDirective(source, token);
    }
    return outline;
  }

  topLevelElements(source: Source): XmlElement[] {
    const content = emptyContent(source, 0);
    this.readContent(source, content, undefined);
    return content.children;
  }

  private readContent(source: Source, outer: Content, anchor: Span | undefined): void {
    const { tokens, ends, fault } = this.outlineOf(source);
    this.report(source, fault);
    const open: OpenElement[] = [];

    function closeUpTo(offset: number): void {
      for (let element = open.at(-1); element && element.end <= offset; element = open.at(-1)) {
        open.pop();
        (open.at(-1)?.content ?? outer).children.push(finishElement(source, element));
      }
    }

    for (const token of tokens) {
      closeUpTo(token.start);
      const parent = open.at(-1)?.content ?? outer;
      if (token.kind === 'start') {
        const content = emptyContent(source, parent.depth + 1);
        checkNesting(content.depth);
        const attributes = token.attributes.map((attribute) => this.readAttribute(source, attribute, content));
        open.push({ tag: token, end: ends.get(token.start) ?? token.end, attributes, content });
      } else if (token.kind === 'text' || token.kind === 'cdata') {
        this.readText(source, token.content, token.kind, parent, parent === outer ? anchor : undefined);
      }
    }
    closeUpTo(Infinity);
  }

  private readAttribute(source: Source, attribute: RawAttribute, element: Content): XmlAttribute {
    const content = emptyContent(source, element.depth);
    this.readText(source, attribute.value, 'attribute', content, undefined);
    const value = content.buffer.whole(attribute.value);
    element.unresolved ??= content.unresolved;
    return { ...siteIn(source, attribute), name: attribute.name, value: content.unresolved ? { ...value, computed: true } : value };
  }

  private readText(source: Source, span: Span, place: 'text' | 'cdata' | 'attribute', content: Content, anchor: Span | undefined): void {
    readCharacters(source, span, place, {
      buffer: content.buffer,
      anchor,
      onFault: (fault) => this.report(source, fault),
      onEntity: (name, reference) => {
        const entity = this.entities.find(name);
        if (!entity && this.entities.complete) {
          this.report(source, { ...reference, message: `The entity &${name}; is not declared.` });
        } else if (entity?.kind === 'external' && place === 'attribute') {
          this.report(source, { ...reference, message: `The external entity &${name}; cannot stand in an attribute value.` });
        } else if (entity && this.entities.expand(entity, (inner) => this.readEntity(inner, place, content, anchor ?? reference))) {
          return;
        }
        content.unresolved ??= siteIn(source, reference);
        if (place === 'attribute') content.buffer.addReplacement(`&${name};`, anchor ?? reference);
      },
    });
  }

  private readEntity(source: Source, place: string, content: Content, anchor: Span): void {
    if (place === 'attribute') this.readText(source, { start: source.from, end: source.text.length }, place, content, anchor);
    else this.readContent(source, content, anchor);
  }
}

function emptyContent(source: Source, depth: number): Content {
  return { depth, children: [], buffer: new TextBuffer(source.path) };
}

function finishElement({ path: file }: Source, { tag, end, attributes, content }: OpenElement): XmlElement {
  return {
    file,
    start: tag.start,
    end,
    name: tag.name.slice(tag.name.indexOf(':') + 1),
    nameSite: { file, start: tag.start + 1, end: tag.start + 1 + tag.name.length },
    startTagEnd: tag.end,
    attributes,
    children: content.children,
    text: content.buffer.trimmed(),
    ...(content.unresolved && { unresolved: content.unresolved }),
  };
}
