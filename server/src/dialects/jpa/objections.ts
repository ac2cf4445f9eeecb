import { categoryOf } from '../../model/declared-type';
import { isToMany, isToOne } from '../../model/entity';
import type { AttributeMapping, Objection } from '../../model/mapping';
import { siteOf } from '../../syntax/site';
import { named, type Annotation, type Options } from '../common/options';
import type { Context } from './classes';
import { repeated } from './columns';

function removal({ marker }: Options, safe: boolean): Objection['fixes'] {
  return marker.form === 'annotation' || marker.form === 'element'
    ? [{ title: `Remove @${marker.name}`, safe, edits: [{ op: 'remove', at: siteOf(marker) }] }]
    : undefined;
}

export function attributeObjections(
  { name, kind, type, converted }: AttributeMapping,
  annotations: readonly Annotation[],
  { dialect, isJspa, provider }: Context,
): Objection[] {
  if (isJspa || annotations.length === 0) return [];
  const objections: Objection[] = [];
  const column = named(annotations, 'Column');
  if (column && isToOne(kind) && provider !== 'openjpa') {
    const { marker } = column;
    const onlyShared =
      column.record?.fields.every(({ key }) => /^(?:name|nullable|unique|insertable|updatable|table|columnDefinition)$/.test(key)) ?? true;
    const isRenamed = marker.form === 'annotation' && onlyShared && !named(annotations, 'JoinColumn', 'JoinColumns', 'JoinTable');
    objections.push({
      rule: 'conflicting-annotations',
      site: marker,
      message: `'${name}' is an association, on which @Column is not allowed, so ${dialect.title} refuses to start. Use @JoinColumn.`,
      fixes: isRenamed
        ? [
            {
              title: 'Change @Column to @JoinColumn',
              safe: true,
              edits: [{ op: 'renameAnnotation', at: siteOf(marker), to: { name: 'JoinColumn', module: marker.module } }],
            },
          ]
        : removal(column, false),
    });
  }
  const enumerated = named(annotations, 'Enumerated');
  const category = categoryOf(type.element);
  // TypeScript's unions of literals are enums in all but name.
  if (enumerated && category !== undefined && category !== 'enum' && !converted && enumerated.marker.file.endsWith('.java')) {
    const message = `'${name}' is of type ${type.element.name}, which is no enum, so @Enumerated cannot apply. Remove it, or make the type an enum.`;
    objections.push({ rule: 'invalid-option', site: enumerated.marker, message, tolerated: true, fixes: removal(enumerated, false) });
  }
  const formula = named(annotations, 'Formula');
  if (formula && isToMany(kind)) {
    const message = `@Formula yields one value and cannot fill the collection '${name}'. Remove it, and restrict the rows with @SQLRestriction.`;
    objections.push({ rule: 'invalid-option', site: formula.marker, message, tolerated: true, fixes: removal(formula, false) });
  }
  const keyJoin = named(annotations, 'PrimaryKeyJoinColumn');
  if (keyJoin && isToMany(kind)) {
    const message = `@PrimaryKeyJoinColumn is for one-to-one associations and is ignored on the collection '${name}'. Use @JoinColumn or mappedBy.`;
    objections.push({ rule: 'invalid-option', site: keyJoin.marker, message, tolerated: true, fixes: removal(keyJoin, false) });
  }
  const definitions = repeated(annotations, 'JoinColumn').flatMap((join) =>
    join.has('foreignKey') ? join.nested('foreignKey', 'ForeignKey') : [],
  );
  for (const definition of definitions.flatMap((key) => key.text('foreignKeyDefinition') ?? [])) {
    if (definition.value === undefined || /foreign\s+key/i.test(definition.value)) continue;
    const message =
      "foreignKeyDefinition replaces the whole constraint, so without 'FOREIGN KEY (...) REFERENCES ...' its DDL fails and the key is never created. Write it out in full.";
    objections.push({ rule: 'invalid-option', site: definition, message, tolerated: true });
  }
  return objections;
}

export function classObjections(name: string, annotations: readonly Annotation[], { dialect }: Context): Objection[] {
  const other = named(annotations, 'Entity') && named(annotations, 'Embeddable', 'MappedSuperclass');
  if (!other) return [];
  const message = `${name} is both an @Entity and ${other.name === 'Embeddable' ? 'an' : 'a'} @${other.name}, which ${dialect.title} cannot honour at once. Keep one of them.`;
  return [
    { rule: 'conflicting-annotations', site: other.marker, message, tolerated: other.name === 'Embeddable', fixes: removal(other, false) },
  ];
}
