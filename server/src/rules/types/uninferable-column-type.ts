import { categoryOf, type Category } from '../../model/declared-type';
import { fullName } from '../../model/entity';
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
    with no annotation, and says nothing without \`emitDecoratorMetadata\`. TypeORM refuses the column. MikroORM makes a
    text column, so numbers load as strings, and refuses a relation. State the type, or the target entity.`,
  prevents: ['Data type "Object" in "Patient.middleName" is not supported by "postgres" database.', 'Column type for Patient#middleName is not defined and cannot be guessed.', "Please provide either 'type' or 'entity' attribute in"],
  example: {
    kind: 'typeorm',
    source: `
      @Entity() class Patient {
        @PrimaryGeneratedColumn() id!: number;
        @Column({ {+type: 'varchar', +}nullable: true }) middleName!: string | null;
      }`,
  },

  attribute(attribute, { model, report }) {
    const { mapping, entity, type } = attribute;
    if (!mapping.uninferable || mapping.gap || attribute.repeats || entity.mapping.view) return;
    const { spelling, title, traits } = entity.dialect;
    const declared = resolveType(model, type.element, entity.mapping);
    const site = mapping.typeSite ?? mapping.nameSite;
    if (attribute.association) {
      const fixes = [declared.kind === 'entity' ? fix(`Name ${declared.entity.name} as the target`, spelling.setTarget(attribute, declared.entity), mapping.type.element.kind !== 'variable') : undefined];
      return report({ site, message: `The target of ${fullName(attribute)} cannot be read from its type at run time, so ${title} refuses to start. Name the entity.`, fixes });
    }
    const isDocument = entity.attributes.some((other) => other.mapping.marker?.name === 'ObjectIdColumn');
    if (isDocument || (mapping.uninferable !== 'nothing' && mayBeJoinColumn(attribute, model))) return;
    const plain = type.container ? undefined : categoryOf(type.element);
    const isRefused = traits.mergesJoinColumns || mapping.uninferable === 'nothing';
    // A text column suits text, and other values are often served by a default or a type that we cannot see.
    if (!isRefused && plain !== 'number' && plain !== 'boolean' && plain !== 'timestamp') return;
    const category: Category | undefined = plain ?? (type.container || type.element.kind === 'interface' || type.element.kind === 'object' ? 'json' : undefined);
    const seen = mapping.uninferable === 'nothing' ? 'The compiler emits no type' : `The compiler emits only ${mapping.uninferable === 'array' ? 'Array' : 'Object'} as the type`;
    report({
      site,
      variant: isRefused ? undefined : 'stored-as-text',
      message: `${seen} of ${fullName(attribute)}, so ${isRefused ? `${title} refuses to start` : 'it is stored as text and loads as a string'}. State the column's type.`,
      fixes: [
        declared.kind === 'entity' && !type.container ? fix('Map it as a many-to-one', spelling.setKind(attribute, 'many-to-one', declared.entity)) : undefined,
        category && fix("State the column's type", spelling.setColumnType(attribute, category), isRefused && mapping.type.element.kind !== 'variable' && /^(?:text|boolean|timestamp)$/.test(category)),
      ],
    });
  },
};
