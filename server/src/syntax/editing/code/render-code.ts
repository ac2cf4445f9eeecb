import type { ClassDeclaration, CodeFile, Import } from '../../declarations';
import type { Edit, TextEdit } from '../../edits';
import { Draft } from '../draft';
import { importsLeftUnused } from '../imports/importer';
import { JavaImporter } from '../imports/java';
import { TypeScriptImporter } from '../imports/typescript';
import { refuse } from '../refusal';
import { within, type OpenFile, type Range, type Source } from '../source';
import { addComment } from './comments';
import { viewOf, type CodeContext, type CodeView } from './context';
import { addModifier, annotate, removeInitializer, removeModifier } from './declarations';
import { addMembers, type AddMember } from './members';
import { isClass } from './nodes';
import { Plans } from './plans';
import { replaceText, replaceWithSnippet } from './text';

export function renderCodeEdits(edits: readonly Edit[], source: Source, file: CodeFile, open: OpenFile): TextEdit[] {
  const view = viewOf(source, file);
  let context = draftEdits(edits, view, open, []);
  const unused = importsLeftUnused(context);
  // An import that goes frees its name, which the new code may need.
  if (unused.length > 0) context = draftEdits(edits, view, open, unused);
  context.importer.write();
  return context.draft.finish();
}

function draftEdits(edits: readonly Edit[], view: CodeView, open: OpenFile, dropped: readonly Import[]): CodeContext {
  const base = { ...view, draft: new Draft(view.source) };
  const context = { ...base, importer: view.isJava ? new JavaImporter(base, open, dropped) : new TypeScriptImporter(base, open, dropped) };
  const plans = new Plans(context);
  const newMembers = new Map<ClassDeclaration, AddMember[]>();
  for (const edit of edits.toSorted((a, b) => Number(a.op === 'removeInitializer') - Number(b.op === 'removeInitializer'))) {
    if (edit.op !== 'comment' && view.file.damage.some((damage) => within(damage, edit.at))) refuse('the text there is broken');
    if (edit.op === 'addMember') {
      const owner = view.nodes.declarationAt(edit.at);
      if (!isClass(owner)) refuse('only a class has members');
      newMembers.set(owner, [...(newMembers.get(owner) ?? []), edit]);
    } else draftEdit(context, plans, edit);
  }
  plans.write();
  for (const [owner, members] of newMembers) addMembers(context, owner, members);
  return context;
}

function draftEdit(context: CodeContext, plans: Plans, edit: Edit): void {
  const { draft, importer, nodes } = context;
  const { at } = edit;
  switch (edit.op) {
    case 'replace':
      return replaceWithSnippet(context, at, edit.with);
    case 'replaceText':
      return replaceText(context, at, edit.value);
    case 'setOption':
      return void plans.ofOptions(at).options.set(edit.key, edit.value);
    case 'removeOption':
      return void plans.ofOptions(at).options.set(edit.key, undefined);
    case 'insertArgument':
      return void plans.ofArguments(at).inserted.push(edit);
    case 'replaceArgument':
      return void plans.ofArguments(at).replaced.set(edit.index, edit.value);
    case 'removeArgument':
      return void plans.ofArguments(at).replaced.set(edit.index, undefined);
    case 'addItem':
      return plans.addItem(at, edit.value);
    case 'annotate':
      return annotate(context, nodes.declarationAt(at), edit.annotation);
    case 'renameAnnotation':
      return draft.replace(nodes.find(at, 'call')?.callee ?? refuse('no annotation is there'), importer.spell(edit.to, 'value'));
    case 'remove':
      return remove(context, plans, at);
    case 'removeInitializer':
      return removeInitializer(context, nodes.declarationAt(at));
    case 'removeModifier':
      return removeModifier(context, nodes.declarationAt(at), edit.modifier);
    case 'addModifier':
      return addModifier(context, nodes.declarationAt(at), edit.modifier);
    case 'comment':
      return addComment(context, at, edit.text);
    default:
      return refuse(`${edit.op} is for XML`);
  }
}

function remove({ draft, nodes, source, tokens }: CodeContext, plans: Plans, at: Range): void {
  const callee = nodes.find(at, 'call')?.callee;
  if (callee?.kind === 'access' && callee.object.kind === 'call') {
    // The site of a builder's `.nullable()` takes in the whole chain before it.
    const start =
      tokens.between(callee.object.end, callee.end).find(({ text }) => text === '.' || text === '?')?.start ?? callee.object.end;
    const previousEnd = source.skipWhitespaceBack(start);
    return draft.delete(previousEnd === tokens.before(start)?.end ? previousEnd : start, at.end);
  }
  if (plans.removePart(at)) return;
  if (tokens.after(at.start)?.start !== at.start || tokens.before(at.end)?.end !== at.end) refuse('no node is there');
  const next = tokens.after(at.end);
  const isStatement = next?.text === ';' && /^[;{}]$/.test(tokens.before(at.start)?.text ?? ';') && source.sameLine(at.end, next.start);
  draft.remove({ start: at.start, end: isStatement ? next.end : at.end });
}
