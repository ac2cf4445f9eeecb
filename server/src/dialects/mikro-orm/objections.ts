import { together } from '../../model/changes';
import { isToMany } from '../../model/entity';
import type { AttributeMapping, ClassMapping, Objection } from '../../model/mapping';
import type { Edit } from '../../syntax/edits';
import { siteOf } from '../../syntax/site';
import type { Annotation } from '../common/options';
import { kindOfAnnotation } from '../common/spelling';
import type { Context } from './classes';

export function classObjections({ name, view, attributes }: ClassMapping, main: Annotation): Objection[] {
  if (main.has('view')) {
    const isBare = main.flag('view')?.value !== false && !main.slot('expression');
    return isBare ? [{ rule: 'invalid-option', site: main.marker, message: `The view ${name} has no expression, so MikroORM refuses to start. Give it one.` }] : [];
  }
  return (view ? attributes : []).flatMap((attribute): Objection[] => {
    const fault = attribute.id?.value ? 'a primary key' : isToMany(attribute.kind) ? 'a collection' : undefined;
    const message = `${name} is a virtual entity, which cannot have ${fault}, so MikroORM refuses to start. Make '${attribute.name}' a plain property, or remove it.`;
    return fault ? [{ rule: 'invalid-option', site: attribute.marker ?? attribute.nameSite, message }] : [];
  });
}

/** `declaring` holds every decorator on the member that declares a property, and `main` is the one that counts. */
export function attributeObjections(attribute: AttributeMapping, declaring: readonly Annotation[], main: Annotation, context: Context): Objection[] {
  const { name, nameSite } = attribute;
  if (context.version >= 7 && /^(?:__proto__|constructor|prototype)$/.test(name)) {
    return [{ rule: 'invalid-option', site: nameSite, message: `MikroORM refuses a property called '${name}'. Rename it, and keep the column with fieldName.` }];
  }
  const column = attribute.column?.name;
  if (context.driver === 'mongodb' && attribute.id?.value && (column ? column.value !== undefined && column.value !== '_id' : name !== '_id')) {
    return [{ rule: 'unsupported-by-driver', site: column ?? nameSite, message: "On MongoDB the primary key must be stored as '_id', so MikroORM refuses to start. Rename it, or set fieldName." }];
  }
  const other = declaring.find((annotation) => annotation !== main);
  if (!other) return [];
  if (kindOfAnnotation.has(main.name) && other.name !== main.name && other.name !== 'Enum' && other.name !== 'Formula') {
    const edits = foldInto(main, other, context);
    const message = `'${name}' has both @${other.name} and @${main.name}, so MikroORM throws when the class is loaded. Keep @${main.name} and move the options to it.`;
    return [{ rule: 'conflicting-annotations', site: other.marker, message, fixes: edits && [{ title: `Fold @${other.name} into @${main.name}`, safe: other.name === 'Property', edits }] }];
  }
  // A lost key shows as a missing id.
  if (other.name !== 'Enum' || main.name !== 'Property') return [];
  const edits = other.argument(0) ? undefined : foldInto(other, main, context);
  const message = `@Property overwrites the @Enum below it, so '${name}' loses its values and its check. Keep @Enum and move the options to it.`;
  return [{ rule: 'conflicting-annotations', site: main.marker, message, tolerated: true, fixes: edits && [{ title: 'Fold @Property into @Enum', safe: false, edits }] }];
}

function foldInto(kept: Annotation, dropped: Annotation, { dialect }: Context): readonly Edit[] | undefined {
  if (dropped.marker.form !== 'annotation' || dropped.open) return undefined;
  const moved = (dropped.record?.fields ?? []).filter(({ key }) => key !== 'type' && !kept.has(key)).map(({ key, value }) => {
    const plain = value.kind === 'text' || value.kind === 'literal' ? value.value : undefined;
    return plain === undefined || plain === null ? undefined : dialect.spelling.option(kept.marker, key, plain);
  });
  const key = dropped.name === 'PrimaryKey' ? dialect.spelling.option(kept.marker, 'primary', true) : [];
  return together([{ op: 'remove', at: siteOf(dropped.marker) }], key, ...moved);
}
