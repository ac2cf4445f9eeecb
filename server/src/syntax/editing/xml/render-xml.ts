import type { Edit, TextEdit } from '../../edits';
import { sameSite, type Site } from '../../site';
import type { XmlElement, XmlFile } from '../../xml/document';
import { Draft, Rank } from '../draft';
import { refuse } from '../refusal';
import { fillSnippet } from '../snippet';
import { innermost, within, type Range, type Source } from '../source';
import { ElementPlan, pastTrailingComment } from './element-plan';
import {
  attributeValueOf,
  checkedName,
  checkedText,
  classNameOf,
  escapeAttribute,
  escapeText,
  xmlHabitsOf,
  type XmlHabits,
} from './markup';

export function renderXmlEdits(edits: readonly Edit[], source: Source, file: XmlFile): TextEdit[] {
  const editor = new XmlEditor(source, file);
  for (const edit of edits) editor.add(edit);
  return editor.finish();
}

function elementsIn(element: XmlElement | undefined): XmlElement[] {
  return element ? [element, ...element.children.flatMap(elementsIn)] : [];
}

class XmlEditor {
  private readonly draft: Draft;
  private readonly elements: readonly XmlElement[];
  private readonly habits: XmlHabits;
  private readonly plans = new Map<XmlElement, ElementPlan>();
  private readonly moves: { readonly element: XmlElement; readonly before: XmlElement }[] = [];

  constructor(
    private readonly source: Source,
    file: XmlFile,
  ) {
    this.draft = new Draft(source);
    this.elements = elementsIn(file.root).filter((element) => element.file === source.path);
    this.habits = xmlHabitsOf(source, this.elements);
  }

  add(edit: Edit): void {
    const { draft, habits, source } = this;
    const { at } = edit;
    switch (edit.op) {
      case 'replace':
        return draft.replace(at, source.layOut(fillSnippet(edit.with, classNameOf), source.indentAt(at.start), habits.indent));
      case 'replaceText':
        return this.replaceText(at, edit.value);
      case 'setOption':
        return void this.planOf(at).attributes.set(edit.key, attributeValueOf(edit.value));
      case 'removeOption':
        return void this.planOf(at).attributes.set(edit.key, undefined);
      case 'addElement':
        return void this.planOf(at).children.push(edit);
      case 'renameElement':
        this.planOf(at).newName = edit.to;
        return;
      case 'moveElement':
        return void this.moves.push({ element: this.elementAt(at), before: this.elementAt(edit.before) });
      case 'remove':
        return this.remove(at);
      case 'comment': {
        const comment = `<!-- ${checkedText(edit.text)
          .replace(/\s+/g, ' ')
          .replace(/-(?=-)/g, '- ')} -->`;
        return draft.insertBefore(this.elementAround(at).start, comment, comment, Rank.comment);
      }
      default:
        return refuse(`${edit.op} is not for XML`);
    }
  }

  finish(): TextEdit[] {
    for (const plan of this.plans.values()) plan.write();
    // Moves come last and inner ones first, so that a moved element takes its other changes along.
    const depthOf = (element: XmlElement): number => this.elements.filter((other) => within(element, other)).length;
    for (const { element, before } of this.moves.toSorted((a, b) => depthOf(b.element) - depthOf(a.element))) this.move(element, before);
    return this.draft.finish();
  }

  private elementAt(at: Site): XmlElement {
    return this.elements.find((element) => sameSite(element, at) || sameSite(element.nameSite, at)) ?? refuse('no element is there');
  }

  private elementAround(at: Range): XmlElement {
    return innermost(this.elements, at) ?? refuse('no element is there');
  }

  private planOf(at: Site): ElementPlan {
    const element = this.elementAt(at);
    const plan = this.plans.get(element) ?? new ElementPlan(element, this.draft, this.habits);
    this.plans.set(element, plan);
    return plan;
  }

  private remove(at: Site): void {
    const owner = this.elementAround(at);
    const attribute = owner.attributes.find((candidate) => sameSite(candidate, at));
    if (attribute) this.planOf(owner).attributes.set(attribute.name, undefined);
    else this.draft.remove(this.elementAt(at));
  }

  private replaceText(at: Site, value: string): void {
    const { draft, source } = this;
    const element = this.elementAround(at);
    if (at.start < element.startTagEnd) {
      if (sameSite(at, element.nameSite)) {
        this.planOf(element).newName = value.replace(/^.*:/, '');
        return;
      }
      const attribute = innermost(element.attributes, at) ?? refuse('no value is there');
      const quote = source.text.charAt(attribute.end - 1);
      const isValue = at.start > source.text.indexOf(quote, attribute.start) && at.end < attribute.end;
      return draft.replace(at, isValue ? escapeAttribute(value, quote) : checkedName(value));
    }
    const before = source.text.slice(element.startTagEnd, at.start);
    const isInCdata = before.lastIndexOf('<![CDATA[') > before.lastIndexOf(']]>');
    if (source.slice(at).includes(isInCdata ? ']]>' : '<')) refuse('the text runs across markup');
    draft.replace(
      at,
      (isInCdata ? checkedText(value).replaceAll(']]>', ']]]]><![CDATA[>') : escapeText(value)).replaceAll('\n', source.eol),
    );
  }

  private move(element: XmlElement, before: XmlElement): void {
    const { draft, source } = this;
    if (element === before || !this.elements.some(({ children }) => children.includes(element) && children.includes(before)))
      refuse('they are not siblings');
    const moved = { start: this.withCommentsAbove(element), end: pastTrailingComment(source, element.end) };
    const text = draft.extract(moved);
    draft.remove(moved);
    draft.insertBefore(this.withCommentsAbove(before), text, text, Rank.member);
  }

  private withCommentsAbove(element: XmlElement): number {
    const { source } = this;
    let { start } = element;
    for (let end = source.skipWhitespaceBack(start); source.text.endsWith('-->', end); end = source.skipWhitespaceBack(start)) {
      const comment = source.text.lastIndexOf('<!--', end);
      if (comment < 0 || source.hasBlankLine(end, start) || !(source.startsLine(comment) || source.sameLine(end, start))) break;
      start = comment;
    }
    return start;
  }
}
