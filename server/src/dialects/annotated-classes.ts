import { heritageOf } from '../symbols/heritage';
import { propertyOfGetter } from '../symbols/members';
import type { Symbols } from '../symbols/symbols';
import { resolveType } from '../symbols/types';
import type { ClassDeclaration, CodeFile } from '../syntax/declarations';
import { siteOf } from '../syntax/site';
import type { AnnotatedClass, AnnotatedMember } from './common/annotated';
import type { Settings } from './common/settings';
import { describeClass } from './common/source-class';
import type { DialectDefinition } from './definition';
import { jpa } from './jpa/definition';
import { jpaOnlyNames } from './jpa/names';
import { definitionOwning, definitions, isUnrelated } from './libraries';
import { Recognition, type Applied } from './recognition';

/** The dialect that a class is read in. */
export interface Reading {
  readonly definition: DialectDefinition;
  readonly module: string;
  /** Where its decorators come from, when that is no known library. */
  readonly origin?: string;
}

/** One class of the workspace with its decorators or annotations recognised. */
export class CodeClass {
  readonly recognition: Recognition;
  private readonly applied: readonly Applied[];

  constructor(
    private readonly symbols: Symbols,
    settings: Settings,
    readonly code: CodeFile,
    readonly declaration: ClassDeclaration,
  ) {
    this.recognition = new Recognition(symbols, { code, owner: declaration }, settings.configuration(code.path));
    this.applied = this.recognition.recognise(declaration.annotations, undefined);
  }

  /** Undefined for a class that no dialect marks as an entity, an embeddable or a mapped superclass. */
  ownReading(): Reading | undefined {
    for (const definition of definitions) {
      const found = this.applied.find(
        (entry) => entry.definition === definition && entry.understood && definition.roleNames.includes(entry.name),
      );
      if (found) return { definition, module: found.module };
    }
    const foreign = this.applied.find(({ definition, name }) => !definition && jpa.roleNames.includes(name));
    return foreign && (/jpa|persistence/i.test(foreign.module) || this.showsJpa(foreign))
      ? { definition: jpa, module: foreign.module, origin: foreign.origin }
      : undefined;
  }

  annotated({ definition, origin }: Reading): AnnotatedClass {
    const { symbols, code, declaration, recognition } = this;
    const isJava = code.language === 'java';
    const members: AnnotatedMember[] = [];
    for (const member of declaration.members) {
      const isCandidate = isJava ? member.form === 'field' || propertyOfGetter(member) !== undefined : member.annotations.length > 0;
      if (!isCandidate || member.modifiers.includes('static')) continue;
      const site = siteOf(member);
      const isDamaged = code.damage.some(({ start, end }) => start <= member.end && end >= member.start);
      const selected = isDamaged
        ? undefined
        : recognition.select(recognition.recognise(member.annotations, member.name), definition, origin);
      members.push({
        name: member.name,
        nameSite: member.nameSite,
        site,
        form: 'member',
        annotations: selected?.annotations ?? [],
        gap: selected ? selected.gap : { site, message: `'${member.name}' has a syntax error.` },
        declaration: member,
        type: member.type && resolveType(symbols, member.type, code, declaration),
      });
    }
    const { annotations, gap } = recognition.select(this.applied, definition, origin);
    const { id, name, nameSite } = declaration;
    return {
      symbols,
      id,
      name,
      nameSite,
      site: siteOf(declaration),
      language: code.language,
      annotations,
      members,
      gap,
      ...describeClass(symbols, code, declaration),
    };
  }

  /** Whether the hierarchy, or the module that the decorator comes from, has a name that only JPA has. */
  private showsJpa({ module }: Applied): boolean {
    const { symbols } = this;
    const source = module ? symbols.modules.resolve(module, this.code.path) : { kind: 'module' as const, file: this.code.path };
    if (
      source.kind === 'module' &&
      ['Id', 'ManyToOne'].every((name) => symbols.typeScript.memberOf(source, name, 'value')?.kind === 'local')
    )
      return true;
    const visited = new Set<string>();
    let current: { code: CodeFile; declaration: ClassDeclaration } | undefined = { code: this.code, declaration: this.declaration };
    while (current && !visited.has(current.declaration.id)) {
      const { code, declaration }: { code: CodeFile; declaration: ClassDeclaration } = current;
      visited.add(declaration.id);
      const used = [declaration, ...declaration.members].flatMap(({ annotations }) => annotations);
      const isJpaOnly = ({ callee }: (typeof used)[number]): boolean => {
        const written =
          callee.kind === 'identifier'
            ? callee.name
            : callee.kind === 'access' && callee.key.kind === 'string'
              ? callee.key.text.value
              : '';
        const imported = code.imports.find(({ local }) => local === written);
        return (
          jpaOnlyNames.has(imported?.imported ?? written) &&
          !(imported && (isUnrelated(imported.module) || definitionOwning(imported.module)))
        );
      };
      if (used.some(isJpaOnly)) return true;
      const { base } = heritageOf(symbols, code, declaration);
      current = base?.kind === 'class' ? symbols.sources.declarationOf(base.id) : undefined;
    }
    return false;
  }
}
