import type { Target } from '../../model/mapping';
import { siteOf } from '../../syntax/site';
import type { AnnotatedClass, AnnotatedMember } from './annotated';
import type { Annotation, Options } from './options';
import { describeClass, membersOfClass, noAncestry } from './source-class';
import type { Field } from '../../symbols/values';

export interface SchemaParts {
  readonly id: string;
  /** The class that the schema maps, if it names one. */
  readonly target: Target | undefined;
  readonly base?: Target;
  readonly annotations: readonly Annotation[];
  /** The objects that list its members, each with the annotations that one entry amounts to. */
  readonly groups: readonly (readonly [Options | undefined, (entry: Field, group: Options) => readonly Annotation[] | undefined])[];
}

/** A schema object as the class that it stands for. */
export function schemaClass(schema: Options, { id, target, base, annotations, groups }: SchemaParts): AnnotatedClass {
  const { symbols, marker } = schema;
  const found = target?.classId === undefined ? undefined : symbols.sources.declarationOf(target.classId);
  const described = found && describeClass(symbols, found.code, found.declaration);
  const declared = membersOfClass(symbols, found?.declaration.id);
  const name = schema.text('name');
  const members = groups.flatMap(([group, translate]) =>
    (group?.record?.fields ?? []).map((field): AnnotatedMember => {
      const { entry, key } = field;
      const translated = group && translate(field, group);
      const quote = /['"]/.test(symbols.sources.text(entry.file)?.charAt(entry.start) ?? '') ? 1 : 0;
      const member = declared?.find(key);
      return {
        name: key,
        nameSite: { file: entry.file, start: entry.start + quote, end: entry.start + quote + key.length },
        site: siteOf(entry),
        form: translated?.[0]?.marker.form === 'chain' ? 'chain' : 'object',
        annotations: translated ?? [],
        gap: translated ? undefined : { site: siteOf(entry), message: `The definition of '${key}' cannot be followed.` },
        declaration: member?.declaration,
        type: member?.type,
      };
    }),
  );
  const isOpen = schema.open || groups.some(([group]) => group?.open) || (!found && name?.value === undefined);
  const ancestry = described?.ancestry ?? noAncestry;
  return {
    ...described,
    symbols,
    id,
    name: found?.declaration.name ?? name?.value ?? 'schema',
    nameSite: siteOf(name ?? target ?? marker),
    site: siteOf(marker),
    language: 'typescript',
    annotations,
    members,
    ancestry: base ? { ...ancestry, base } : ancestry,
    gap: isOpen ? { site: siteOf(marker), message: 'Part of this schema cannot be read.' } : undefined,
  };
}
