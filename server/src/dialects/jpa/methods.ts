import { heritageOf } from '../../symbols/heritage';
import { dottedName } from '../../symbols/java-names';
import type { Symbols } from '../../symbols/symbols';
import type { Call } from '../../syntax/expressions';

/** Whether a class or one above it has a method, or has Lombok generate it; undefined when a base class cannot be seen. */
export function hasMethod(symbols: Symbols, classId: string, name: string): boolean | undefined {
  const generator = name.startsWith('set')
    ? /^(?:Setter|Data)$/
    : /^(?:get|is)/.test(name)
      ? /^(?:Getter|Data|Value)$/
      : /^(?:EqualsAndHashCode|Data|Value)$/;
  const generates = ({ callee }: Call): boolean => generator.test(dottedName(callee)?.split('.').pop() ?? '');
  const pending = new Set([classId]);
  for (const id of pending) {
    const source = symbols.sources.declarationOf(id);
    if (!source || source.code.damage.length > 0) return undefined;
    // Only its subclasses need a setter.
    if (
      id === classId &&
      name.startsWith('set') &&
      (source.declaration.form === 'interface' || source.declaration.modifiers.includes('abstract'))
    )
      return undefined;
    const { code, declaration } = source;
    const isHere = declaration.members.some((member) =>
      member.form === 'method'
        ? member.name.toLowerCase() === name.toLowerCase()
        : name.toLowerCase().endsWith(member.name.toLowerCase()) && member.annotations.some(generates),
    );
    if (isHere || declaration.form === 'record' || declaration.annotations.some(generates)) return true;
    const { base } = heritageOf(symbols, code, declaration);
    if (base && base.kind !== 'class') return undefined;
    for (const parent of code.language === 'java' ? symbols.java.supertypes(declaration, code) : base ? [base] : []) pending.add(parent.id);
  }
  return false;
}
