import type { ClassDeclaration, CodeFile } from '../syntax/declarations';
import type { Site } from '../syntax/site';
import { Evaluator } from './evaluator';
import { dottedName, outerOf } from './java-names';
import type { Symbols } from './symbols';
import { resolveType, unknownType, variableId, type Type } from './types';
import { unknown, type Scope, type Value } from './values';

/** What a class extends, as far as its own `extends` clause says. */
export interface Heritage {
  /** The classes that mixin functions make, the nearest first. Their own `extends` clauses are accounted for here. */
  readonly mixins: readonly string[];
  /** The class below the mixins, or whatever else stands there. */
  readonly base?: Value;
  readonly typeArguments: readonly Type[];
  readonly site?: Site;
}

const noHeritage: Heritage = { mixins: [], typeArguments: [] };

export function heritageOf(symbols: Symbols, code: CodeFile, declaration: ClassDeclaration): Heritage {
  if (!declaration.base) return noHeritage;
  const { expression } = declaration.base;
  const site = { file: expression.file, start: expression.start, end: expression.end };
  const typeArguments = declaration.base.typeArguments.map((node) => resolveType(symbols, node, code, declaration));
  if (code.language === 'java') {
    const symbol = symbols.java.resolve(dottedName(expression) ?? '', code, outerOf(declaration, code));
    return {
      mixins: [],
      base: symbol.kind === 'class' ? { kind: 'class', id: symbol.id, ...site } : { ...symbol, ...site },
      typeArguments,
      site,
    };
  }
  const evaluator = new Evaluator(symbols);
  const mixins: string[] = [];
  let base: Value | undefined = evaluator.evaluate(expression, { code });
  while (base?.kind === 'class' && base.scope) {
    if (mixins.length > 50) return { mixins, base: unknown(site), typeArguments: [], site };
    const scope: Scope = base.scope;
    const next: ClassDeclaration['base'] = symbols.sources.declarationOf(base.id)?.declaration.base;
    mixins.push(base.id);
    base = next && evaluator.evaluate(next.expression, scope);
  }
  return { mixins, base, typeArguments: mixins.length > 0 ? [] : typeArguments, site };
}

export interface Parameter {
  readonly id: string;
  readonly fallback?: Type;
}

export function parametersOf(symbols: Symbols, code: CodeFile, declaration: ClassDeclaration): Parameter[] {
  return declaration.typeParameters.map(({ name, fallback }) => ({
    id: variableId(declaration.id, name),
    fallback: fallback && resolveType(symbols, fallback, code, declaration),
  }));
}

/** Binds a class's parameters. One that gets no argument, or only `unknown` or `any`, stays a variable. */
export function bindParameters(
  parameters: readonly Parameter[],
  given: readonly Type[],
  into: Map<string, Type>,
  afterMixin = false,
): void {
  parameters.forEach(({ id, fallback }, index) => {
    const type = afterMixin ? unknownType : (given[index] ?? fallback);
    if (type && !(type.kind === 'keyword' && (type.name === 'unknown' || type.name === 'any'))) into.set(id, type);
  });
}
