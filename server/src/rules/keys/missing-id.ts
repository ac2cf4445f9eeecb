import { isFullyKnown, type Attribute } from '../../model/entity';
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
    const isIdName = (name: string): boolean => ['id', '_id', 'uuid', `${entity.name}id`.toLowerCase()].includes(name.toLowerCase());
    const basics = entity.attributes.filter(({ kind }) => kind === 'basic');
    const attribute = basics.find((each) => markerNamed(each.mapping, 'PrimaryKey')) ?? basics.find(({ name }) => isIdName(name));
    const isTransient = mapping.attributes.some(({ name, kind, marker }) => name === 'id' && kind === 'transient' && marker);
    const member = attribute ?? (mapping.source && !isTransient ? model.catalog.fieldSite(mapping.source.id, 'id') : undefined);
    const isNameTaken = !member && mapping.source !== undefined && model.catalog.declares(mapping.source.id, 'id');
    report({
      site: mapping.nameSite,
      message: `${entity.name} has no id, so ${title} refuses to start. ${lender ? `Its base class ${lender.name} has one, but passes it on only as a @MappedSuperclass` : `Add ${spelling.words.id}`}.`,
      related: lender && [{ site: lender.nameSite, message: `${lender.name} is not mapped.` }],
      fixes: lender
        ? [fix(`Make ${lender.name} a @MappedSuperclass`, spelling.annotate(lender, 'MappedSuperclass'))]
        : [
            fix(
              member ? `Make '${attribute?.name ?? 'id'}' the id` : 'Add an id',
              isNameTaken ? undefined : spelling.addId(entity, member),
            ),
          ],
    });
  },
};
