import type { ClassDeclaration, CodeFile, TypeNode, TypeParameter } from '../syntax/declarations';
import { outerOf } from './java-names';
import type { NamedSymbol } from './outline';
import type { Symbols } from './symbols';

/** A type with its names resolved and its aliases expanded. */
export interface Type {
  readonly kind:
    'keyword' | 'class' | 'interface' | 'enum' | 'external' | 'variable' | 'array' | 'union' | 'intersection' | 'object' | 'unknown';
  readonly name: string;
  /** The declaration of a class, interface or enum; the module of an external type; a variable's `class id<name`. */
  readonly id: string;
  /** Type arguments or operands; a variable's bound. */
  readonly args: readonly Type[];
}

/** Type variables by id. */
export type Bindings = ReadonlyMap<string, Type>;

export const unknownType: Type = { kind: 'unknown', name: '', id: '', args: [] };
const keywords = new Map<string, Type>();
const maximumAliases = 200;

export function keywordType(name: string): Type {
  let type = keywords.get(name);
  if (!type) keywords.set(name, (type = { kind: 'keyword', name, id: '', args: [] }));
  return type;
}

export function variableId(classId: string, name: string): string {
  return `${classId}<${name}`;
}

export function bindType(type: Type, bindings: Bindings): Type {
  if (type.kind === 'variable') return bindings.get(type.id) ?? type;
  return type.args.length === 0 || bindings.size === 0
    ? type
    : { ...type, args: type.args.map((argument) => bindType(argument, bindings)) };
}

export function resolveType(symbols: Symbols, node: TypeNode, code: CodeFile, owner: ClassDeclaration | undefined): Type {
  return node.kind === 'keyword' ? keywordType(node.name) : new TypeResolver(symbols).resolve(node, { code, owner });
}

interface TypeScope {
  readonly code: CodeFile;
  readonly owner?: ClassDeclaration;
  readonly aliasArguments?: ReadonlyMap<string, Type>;
  /** Set inside a variable's bound, which may name the variable again. */
  readonly inBound?: boolean;
}

class TypeResolver {
  private aliases = 0;

  constructor(private readonly symbols: Symbols) {}

  resolve(node: TypeNode, scope: TypeScope): Type {
    if (node.kind === 'keyword') return keywordType(node.name);
    const args = node.args.map((argument) => this.resolve(argument, scope));
    if (node.kind === 'name') return this.named(node, args, scope);
    if (node.kind === 'wildcard') return args[0] ?? unknownType;
    if (node.kind === 'opaque') return unknownType;
    return {
      kind: node.kind,
      name: '',
      id: '',
      args: node.kind === 'union' ? [...new Set(args.flatMap((type) => (type.kind === 'union' ? type.args : type)))] : args,
    };
  }

  private named(node: TypeNode, args: readonly Type[], scope: TypeScope): Type {
    const variable = scope.aliasArguments?.get(node.name) ?? this.variable(node.name, scope);
    if (variable) return variable;
    const symbol = this.symbolOf(node, scope);
    if (!symbol || symbol.kind === 'module') return { ...unknownType, name: node.name };
    if (symbol.kind === 'external') return { kind: 'external', name: symbol.name, id: symbol.module, args };
    if (symbol.kind === 'class') {
      return {
        kind: symbol.form === 'record' ? 'class' : symbol.form === 'annotation' ? 'interface' : symbol.form,
        name: symbol.name,
        id: symbol.id,
        args,
      };
    }
    const code = this.symbols.sources.code(symbol.file);
    const alias = code?.locals[symbol.index];
    if (!code || !alias?.type || ++this.aliases > maximumAliases) return unknownType;
    const given = (parameter: TypeParameter, index: number): [string, Type] => [
      parameter.name,
      args[index] ?? (parameter.fallback ? this.resolve(parameter.fallback, { code }) : unknownType),
    ];
    return this.resolve(alias.type, { code, aliasArguments: new Map(alias.typeParameters?.map(given)) });
  }

  private variable(name: string, scope: TypeScope): Type | undefined {
    for (let owner = scope.owner; owner; owner = outerOf(owner, scope.code)) {
      const parameter = owner.typeParameters.find((candidate) => candidate.name === name);
      if (!parameter) continue;
      const args = parameter.bound && !scope.inBound ? [this.resolve(parameter.bound, { ...scope, inBound: true })] : [];
      return { kind: 'variable', name, id: variableId(owner.id, name), args };
    }
    return undefined;
  }

  private symbolOf(node: TypeNode, { code, owner }: TypeScope): NamedSymbol | undefined {
    if (code.language === 'java') return this.symbols.java.resolve(node.name, code, owner);
    const [first = '', ...rest] = node.name.split('.');
    let symbol = this.symbols.typeScript.resolve(first, node.start, code, 'type');
    // `Colour.Red` is as good as its enum.
    for (const name of rest)
      symbol =
        symbol?.kind === 'class' && symbol.form === 'enum' ? symbol : symbol && this.symbols.typeScript.memberOf(symbol, name, 'type');
    return symbol;
  }
}
