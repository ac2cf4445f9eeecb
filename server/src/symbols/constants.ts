import type { ClassDeclaration, CodeFile, MemberDeclaration } from '../syntax/declarations';
import type { Expression } from '../syntax/expressions';
import type { Site } from '../syntax/site';
import { outerOf } from './java-names';
import type { NamedSymbol } from './outline';
import type { Symbols } from './symbols';
import { computedText, scalar, unknown, type Scope, type Value } from './values';

/** The values that names and static members stand for. */
export class Constants {
  constructor(
    private readonly symbols: Symbols,
    private readonly evaluate: (expression: Expression, scope: Scope) => Value,
  ) {}

  ofName(name: string, site: Site, { code, owner }: Scope): Value {
    if (code.language === 'typescript') return this.ofSymbol(this.symbols.typeScript.resolve(name, site.start, code, 'value'), site);
    for (let scope = owner; scope; scope = outerOf(scope, code)) {
      const found = this.findStatic(scope, code, name, site, new Set());
      if (found) return found;
    }
    for (const entry of code.imports) {
      if (!entry.isStatic || (entry.local !== name && entry.local !== '*')) continue;
      const holder = this.symbols.java.qualified(entry.module, code.path);
      const found = holder && this.ofMember(holder.id, name, site);
      if (found) return found;
    }
    return this.ofSymbol(this.symbols.java.resolve(name, code, owner), site);
  }

  ofSymbol(symbol: NamedSymbol | undefined, site: Site): Value {
    const { file, start, end } = site;
    if (!symbol) return unknown(site);
    if (symbol.kind === 'external') return { kind: 'external', module: symbol.module, name: symbol.name, file, start, end };
    if (symbol.kind === 'class') return { kind: 'class', id: symbol.id, file, start, end };
    if (symbol.kind === 'module') return { kind: 'module', path: symbol.file, file, start, end };
    const code = this.symbols.sources.code(symbol.file);
    const definition = code?.locals[symbol.index]?.value;
    if (!code || !definition) return unknown(site);
    const value = this.evaluate(definition, { code });
    return value.kind === 'function' ? { ...value, name: value.name ?? symbol.name } : value;
  }

  ofMember(classId: string, name: string, site: Site): Value | undefined {
    const source = this.symbols.sources.declarationOf(classId);
    if (!source) return undefined;
    const { code, declaration } = source;
    const found = this.findStatic(declaration, code, name, site, new Set());
    if (found) return found;
    if (code.language === 'typescript') return name === 'name' ? computedText(declaration.name, site) : undefined;
    const nested = code.classes.find((candidate) => candidate.outer === classId && candidate.name === name);
    return nested && { kind: 'class', id: nested.id, file: site.file, start: site.start, end: site.end };
  }

  private findStatic(owner: ClassDeclaration, code: CodeFile, name: string, site: Site, visited: Set<string>): Value | undefined {
    if (visited.has(owner.id)) return undefined;
    visited.add(owner.id);
    const member = owner.members.find((candidate) => candidate.name === name && isStaticValue(candidate));
    if (member) return this.ofDeclaration(member, owner, code, site);
    // Inherited constants are upper case in practice, and the test spares a walk for every class name.
    if (code.language !== 'java' || /[a-z]/.test(name)) return undefined;
    for (const parent of this.symbols.java.supertypes(owner, code)) {
      const source = this.symbols.sources.declarationOf(parent.id);
      const found = source && this.findStatic(source.declaration, source.code, name, site, visited);
      if (found) return found;
    }
    return undefined;
  }

  private ofDeclaration(member: MemberDeclaration, owner: ClassDeclaration, code: CodeFile, site: Site): Value {
    if (member.form === 'constant' && code.language === 'java')
      return this.ofSymbol({ kind: 'external', module: owner.name, name: member.name }, site);
    if (member.initializer) return this.evaluate(member.initializer, { code, owner });
    const isCounted = member.form === 'constant' && owner.members.every((other) => !other.initializer);
    return isCounted ? scalar(owner.members.indexOf(member), site) : unknown(site);
  }
}

function isStaticValue(member: MemberDeclaration): boolean {
  return member.form === 'constant' || (member.form === 'field' && member.modifiers.includes('static'));
}
