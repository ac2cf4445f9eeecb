import { categoryOf, type Category } from '../../model/declared-type';
import { fullName, isFullyKnown } from '../../model/entity';
import { resolveType } from '../../model/targets';
import { fix, type Rule } from '../rule';
import { mayBeJoinColumn } from '../shared/columns';

export const uninferableColumnType: Rule = {
  id: 'uninferable-column-type',
  severity: 'error',
  families: ['typeorm', 'mikro-orm'],
  summary: "The ORM has to read a member's type at run time, and the compiler gives it nothing of use.",
  explanation: `
    Without a stated type, TypeORM and MikroORM rely on the compiler's decorator metadata. That says only \`Object\` for
    \`string | null\` under strict null checks, for an interface, for a type parameter with no constraint and for a member
    with no annotation, as for \`keyof\`, \`typeof\` and \`number & Opt\` written in place, and says nothing without \`emitDecoratorMetadata\`. TypeORM refuses the column. MikroORM makes a
    text column, so numbers and objects load as strings, and refuses a relation. State the type, or the target entity.`,
  prevents: [
    'Data type "Object" in "Patient.middleName" is not supported by',
    'Column type for Patient#middleName is not defined and cannot be guessed.',
    "Please provide either 'type' or 'entity' attribute in",
  ],
  example: {
    kind: 'typeorm',
    source: `
      @Entity() class Patient {
        @PrimaryGeneratedColumn() id!: number;
        @Column({ {+type: 'varchar', +}nullable: true }) middleName!: string | null;
      }`,
  },

  entity(entity, { model, report }) {
    if (
      !entity.dialect.traits.mergesJoinColumns ||
      entity.parent ||
      !entity.lineage.some(({ discriminator }) => discriminator) ||
      !isFullyKnown(entity)
    )
      return;
    const column = model.layout(entity).table.columns.find(({ role }) => role === 'discriminator');
    const marker = column?.mapping?.marker;
    if (!marker || column.mapping?.type || column.name === undefined) return;
    const { spelling } = entity.dialect;
    const edits =
      marker.form === 'annotation'
        ? spelling.option(marker, 'column', { kind: 'options', options: { type: 'varchar', name: column.name } })
        : spelling.option(marker, 'type', 'varchar');
    const message = `The discriminator of ${entity.name} has no type, and no column of the class is called '${column.name}', so TypeORM refuses to start. State its type.`;
    report({ site: marker, message, fixes: [fix("State the discriminator's type", edits, true)] });
  },
  attribute(attribute, { model, report }) {
    const { mapping, entity, type } = attribute;
    if (!mapping.uninferable || mapping.gap || attribute.repeats || entity.mapping.view) return;
    const { spelling, title, traits } = entity.dialect;
    const declared = resolveType(model, type.element, entity.mapping);
    const site = mapping.typeSite ?? mapping.nameSite;
    if (attribute.association ?? attribute.kind === 'embedded') {
      const fixes = [
        declared.kind === 'entity'
          ? fix(
              `Name ${declared.entity.name} as the target`,
              spelling.setTarget(attribute, declared.entity),
              mapping.type.element.kind !== 'variable',
            )
          : undefined,
      ];
      return report({
        site,
        message: `The target of ${fullName(attribute)} cannot be read from its type at run time, so ${title} refuses to start. Name the class.`,
        fixes,
      });
    }
    const isDocument = entity.attributes.some((other) => other.mapping.marker?.name === 'ObjectIdColumn');
    if (isDocument || (mapping.uninferable !== 'nothing' && mayBeJoinColumn(attribute, model))) return;
    const plain = type.container ? undefined : (categoryOf(type.element) ?? (type.element.name === 'bigint' ? 'long' : undefined));
    const isRefused = traits.mergesJoinColumns || mapping.uninferable === 'nothing';
    const isJson =
      type.container === 'array' ||
      /^(?:interface|object)$/.test(type.element.kind) ||
      /^(?:object|Record|Partial)$/.test(type.element.name);
    // A text column suits text, and a type that we cannot see may well be text.
    if (!isRefused && !isJson && !/^(?:number|boolean|timestamp)$/.test(plain ?? '') && declared.kind !== 'entity') return;
    const category: Category | undefined = plain ?? (isJson ? 'json' : undefined);
    const emitted = mapping.uninferable === 'class' ? type.element.name : mapping.uninferable;
    const seen = emitted === 'nothing' ? `At run time ${title} sees no type` : `The compiler emits only ${emitted} as the type`;
    report({
      site,
      variant: isRefused ? undefined : 'stored-as-text',
      message: `${seen} of ${fullName(attribute)}, so ${isRefused ? `${title} refuses to start` : 'it is stored as text and loads as a string'}. State the column's type.`,
      fixes: [
        declared.kind === 'entity' && !type.container
          ? fix('Map it as a many-to-one', spelling.setKind(attribute, 'many-to-one', declared.entity))
          : undefined,
        category &&
          fix(
            "State the column's type",
            spelling.setColumnType(attribute, category),
            isRefused && mapping.type.element.kind !== 'variable' && /^(?:text|boolean|timestamp)$/.test(category),
          ),
      ],
    });
  },
};
