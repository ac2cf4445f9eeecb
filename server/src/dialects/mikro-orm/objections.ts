import type { Fix } from '../../analysis/finding';
import { together } from '../../model/changes';
import type { Change } from '../../model/dialect';
import { isToMany } from '../../model/entity';
import type { AttributeMapping, ClassMapping, Objection } from '../../model/mapping';
import { fileOfId, nearest } from '../../symbols/paths';
import type { Code, Edit, Reference } from '../../syntax/edits';
import { siteOf, type Site } from '../../syntax/site';
import type { Annotation } from '../common/options';
import { describeClass } from '../common/source-class';
import { kindOfAnnotation, options } from '../common/spelling';
import type { Context } from './classes';
import { skippedArgument } from './spelling';

export function classObjections({ name, view, attributes }: ClassMapping, main: Annotation): Objection[] {
  if (main.has('view')) {
    const isBare = main.flag('view')?.value !== false && !main.slot('expression');
    return isBare
      ? [
          {
            rule: 'invalid-option',
            site: main.marker,
            message: `The view ${name} has no expression, so MikroORM refuses to start. Give it one.`,
          },
        ]
      : [];
  }
  return (view ? attributes : []).flatMap((attribute): Objection[] => {
    const fault = attribute.id?.value ? 'a primary key' : isToMany(attribute.kind) ? 'a collection' : undefined;
    const message = `${name} is a virtual entity, which cannot have ${fault}, so MikroORM refuses to start. Make '${attribute.name}' a plain property, or remove it.`;
    return fault ? [{ rule: 'invalid-option', site: attribute.marker ?? attribute.nameSite, message }] : [];
  });
}

/** `declaring` holds every decorator on the member that declares a property, and `main` is the one that counts. */
export function attributeObjections(
  attribute: AttributeMapping,
  declaring: readonly Annotation[],
  main: Annotation,
  context: Context,
): Objection[] {
  const { name, nameSite } = attribute;
  if (context.version >= 7 && /^(?:__proto__|constructor|prototype)$/.test(name)) {
    return [
      {
        rule: 'invalid-option',
        site: nameSite,
        message: `MikroORM refuses a property called '${name}'. Rename it, and keep the column with fieldName.`,
      },
    ];
  }
  const column = attribute.column?.name;
  if (
    context.driver === 'mongodb' &&
    attribute.id?.value &&
    (column ? column.value !== undefined && column.value !== '_id' : name !== '_id')
  ) {
    return [
      {
        rule: 'unsupported-by-driver',
        site: column ?? nameSite,
        message: "On MongoDB the primary key must be stored as '_id', so MikroORM refuses to start. Rename it, or set fieldName.",
      },
    ];
  }
  return [...(kindOfAnnotation.has(main.name) ? misusedArguments(attribute, main, context) : []), ...clash(name, declaring, main, context)];
}

function misusedArguments({ name, target, kind }: AttributeMapping, annotation: Annotation, context: Context): Objection[] {
  const {
    marker,
    args: [first, second],
  } = annotation;
  const objection = (site: Site, message: string, ...fixes: Fix[]): Objection[] => [
    { rule: 'invalid-option', site, message: `'${name}' ${message}`, fixes },
  ];
  const key = kind === 'many-to-many' && annotation.has('targetKey') ? annotation.text('targetKey') : undefined;
  if (key)
    return objection(
      key,
      'is a many-to-many, on which MikroORM refuses targetKey. Remove the option.',
      ...offer("Remove 'targetKey'", context.dialect.spelling.option(marker, 'targetKey', undefined)),
    );
  if (marker.form === 'indirect') return [];
  if (first?.value.kind === 'record' && second && second.value.kind !== 'literal') {
    return objection(
      second.at,
      'passes more arguments after an options object, so MikroORM throws when the class is loaded. Put everything into the object.',
    );
  }
  if (isToMany(kind) && second?.value.kind === 'record' && annotation.args.length === 2) {
    // The second argument wins over the option, even when it is undefined.
    const value: Code = annotation.selected(annotation.slot('mappedBy'))?.value ?? skippedArgument;
    const message =
      'has its options where mappedBy belongs, so MikroORM refuses to start. Pass them third, or put the target into them as entity.';
    return objection(
      second.at,
      message,
      ...offer('Pass the options third', [{ op: 'insertArgument', at: siteOf(marker), index: 1, value }]),
    );
  }
  const given = annotation.argument(0) ?? annotation.slot('entity');
  if (context.version < 7 || !target?.text || given?.value.kind !== 'text' || marker.form === 'chain') return [];
  const reference = classNamed(given.value.value, annotation);
  const edits: Change =
    reference && marker.form === 'annotation'
      ? [{ op: 'replace', at: siteOf(given.at), with: { template: '() => $0', references: [reference] } }]
      : undefined;
  return objection(
    target,
    `names its target by a string, which MikroORM 7 refuses. Write () => ${target.name}.`,
    ...offer(`Write () => ${target.name}`, edits),
  );
}

/** The one class of that name that is nearest to the annotation. */
function classNamed(name: string, annotation: Annotation): Reference | undefined {
  const [only, second] = nearest(annotation.symbols.classesNamed(name), annotation.marker.file, ({ id }) => fileOfId(id));
  return only && !second ? referenceTo(only.id, annotation) : undefined;
}

function referenceTo(classId: string, { symbols }: Annotation): Reference | undefined {
  const found = symbols.sources.declarationOf(classId);
  return found && describeClass(symbols, found.code, found.declaration).source?.reference;
}

function offer(title: string, edits: Change, safe = false): Fix[] {
  return edits ? [{ title, safe, edits }] : [];
}

/** Each decorator overwrites those below it. All but `@Enum` and `@Formula` first check that those are of their own kind. */
function clash(name: string, declaring: readonly Annotation[], main: Annotation, context: Context): Objection[] {
  const [upper, lower] = declaring;
  if (!upper || !lower) return [];
  const kindOf = (annotation: Annotation): string =>
    kindOfAnnotation.has(annotation.name) || annotation.name === 'Embedded' ? annotation.name : 'scalar';
  if (kindOf(upper) !== kindOf(lower) && upper.name !== 'Enum' && upper.name !== 'Formula') {
    const [kept, other] = kindOf(upper) === 'scalar' ? [lower, upper] : [upper, lower];
    const message = `'${name}' has both @${other.name} and @${kept.name}, so MikroORM throws when the class is loaded. Keep @${kept.name} and move the options to it.`;
    const fixes = offer(`Fold @${other.name} into @${kept.name}`, foldInto(kept, other, context), other.name === 'Property');
    return [{ rule: 'conflicting-annotations', site: other.marker, message, fixes }];
  }
  // A lost key shows as a missing id.
  if (main.name !== 'Property' || (lower.name !== 'Enum' && lower.name !== 'Formula')) return [];
  const loss = lower.name === 'Enum' ? 'its values and its check' : 'its formula and becomes a column';
  const message = `@Property overwrites the @${lower.name} below it, so '${name}' loses ${loss}. Keep @${lower.name} and move the options to it.`;
  return [
    {
      rule: 'conflicting-annotations',
      site: main.marker,
      message,
      tolerated: true,
      fixes: offer(`Fold @Property into @${lower.name}`, foldInto(lower, main, context)),
    },
  ];
}

function foldInto(kept: Annotation, dropped: Annotation, { dialect }: Context): Change {
  if (dropped.marker.form !== 'annotation' || kept.marker.form !== 'annotation' || dropped.open) return undefined;
  const moved: Record<string, Code> = dropped.name === 'PrimaryKey' ? { primary: true } : {};
  for (const { key, value } of dropped.record?.fields ?? []) {
    if (key === 'type' || kept.has(key)) continue;
    const plain = value.kind === 'text' || value.kind === 'literal' ? value.value : undefined;
    if (plain === undefined || plain === null) return undefined;
    moved[key] = plain;
  }
  const removal: Edit[] = [{ op: 'remove', at: siteOf(dropped.marker) }];
  const entries = Object.entries(moved);
  // `@Enum(() => Kind)` takes no second argument, so its values move into the options.
  const given = kept.name === 'Enum' && entries.length > 0 ? kept.argument(0) : undefined;
  if (!given) return together(removal, ...entries.map(([key, value]) => dialect.spelling.option(kept.marker, key, value)));
  const values = kept.forced(given).value;
  const reference = values.kind === 'class' ? referenceTo(values.id, kept) : undefined;
  return (
    reference && [
      ...removal,
      { op: 'replaceArgument', at: siteOf(kept.marker), index: 0, value: options({ items: { kind: 'class', reference }, ...moved }) },
    ]
  );
}
