import type { Fix } from '../../analysis/finding';
import type { Catalog } from '../../model/document';
import { isFullyKnown, type Attribute, type Entity } from '../../model/entity';
import { markerNamed } from '../../model/facts';
import { everyFamily, fix, type Rule } from '../rule';

export const missingId: Rule = {
  id: 'missing-id',
  severity: 'error',
  families: everyFamily,
  summary: 'An entity has no primary key.',
  explanation: `
    Every entity needs an id, its own or an inherited one. When there seems to be one, check that it is the ORM's annotation
    and not another library's, that the base class is extended rather than implemented, and in JPA that the base class is
    a \`@MappedSuperclass\`. In MikroORM a \`@Property\` above \`@PrimaryKey\` overwrites it. Views are exempt.

    Not reported when a base class or a decorator that cannot be followed may supply the key.`,
  prevents: [
    'No identifier specified for entity',
    "has no identifier (every '@Entity' class must declare or inherit at least one '@Id' or '@EmbeddedId' property)",
    'Entity "Voucher" does not have a primary column.',
    'entity is missing @PrimaryKey()',
  ],
  example: {
    kind: 'typeorm',
    source: `
      @Entity() class Voucher {
        {+@PrimaryGeneratedColumn() id!: number;+}
        @Column() code!: string;
      }`,
  },

  entity(entity, { model, report }) {
    const { mapping, dialect, parent } = entity;
    const mayBeId = ({ mapping: { id } }: Attribute): boolean => id !== undefined && id.value !== false;
    if (parent || (mapping.view && dialect.traits.plainBasesPersist) || entity.own.some(mayBeId) || !isFullyKnown(entity)) return;
    if (entity.passedOver.some(({ id }) => id) || entity.lineage.some(({ idClass }) => idClass?.members)) return;
    const { spelling, title } = dialect;
    const lender = entity.lineage
      .slice(1)
      .find(({ role, attributes }) => role === 'plain' && !dialect.traits.plainBasesPersist && attributes.some(({ id }) => id));
    report({
      site: mapping.nameSite,
      message: `${entity.name} has no id, so ${title} refuses to start. ${lender ? `Its base class ${lender.name} has one, but passes it on only as a @MappedSuperclass` : `Add ${spelling.words.id}`}.`,
      related: lender && [{ site: lender.nameSite, message: `${lender.name} is not mapped.` }],
      fixes: [
        lender
          ? fix(`Make ${lender.name} a @MappedSuperclass`, spelling.annotate(lender, 'MappedSuperclass'))
          : idFix(entity, model.catalog),
      ],
    });
  },
};

/** Prefers a member that is there. There is no fix when the name `id` is taken by one that cannot be stored. */
function idFix(entity: Entity, catalog: Catalog): Fix | undefined {
  const { source, attributes } = entity.mapping;
  const { spelling } = entity.dialect;
  const isIdName = (name: string): boolean => ['id', '_id', 'uuid', `${entity.name}id`.toLowerCase()].includes(name.toLowerCase());
  const basics = entity.attributes.filter(({ kind }) => kind === 'basic');
  const attribute = basics.find((each) => markerNamed(each.mapping, 'PrimaryKey')) ?? basics.find(({ name }) => isIdName(name));
  if (attribute) return fix(`Make '${attribute.name}' the id`, spelling.addId(entity, attribute));
  if (!source || !catalog.declares(source.id, 'id')) return fix('Add an id', spelling.addId(entity));
  const isTransient = attributes.some(({ name, kind, marker }) => name === 'id' && kind === 'transient' && marker);
  const field = isTransient ? undefined : catalog.fieldSite(source.id, 'id');
  return field && fix("Make 'id' the id", spelling.addId(entity, field));
}
