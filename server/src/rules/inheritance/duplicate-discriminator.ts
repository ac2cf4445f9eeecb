import { isKindOf, rootOf, type Entity } from '../../model/entity';
import { everyFamily, fix, type Rule } from '../rule';
import { comesAfter } from '../shared/ends';
import { unusedName } from '../shared/respelling';

function valueOf(entity: Entity): string | undefined {
  const { discriminatorValue, source } = entity.mapping;
  // An abstract class has no rows, so its value is never read.
  if (source?.modifiers.includes('abstract') && !entity.dialect.traits.mergesJoinColumns) return undefined;
  return discriminatorValue ? discriminatorValue.value : entity.dialect.naming.discriminatorValue(entity);
}

export const duplicateDiscriminator: Rule = {
  id: 'duplicate-discriminator',
  severity: 'warning',
  families: everyFamily,
  summary: 'Two classes of one hierarchy have the same discriminator value.',
  explanation:
    'The value is all that tells the ORM which class a row is. TypeORM refuses a repeated one; the others start, and load rows of one class as the other.',
  prevents: ['have the same discriminator values', 'are mapped with the same discriminator value'],
  example: {
    kind: 'java',
    source: `
      @Entity abstract class Plant { @Id Long id; }
      @Entity @DiscriminatorValue("W") class WindFarm extends Plant {}
      @Entity @DiscriminatorValue("[-W-]{+V+}") class WaveArray extends Plant {}`,
  },

  publish(entity) {
    const value = entity.parent || entity.mapping.discriminator || entity.mapping.discriminatorValue ? valueOf(entity) : undefined;
    return value === undefined ? [] : [[`discriminator:${rootOf(entity).id}:${value}`, entity.id]];
  },

  entity(entity, { model, lookup, report }) {
    const { mapping } = entity;
    const root = rootOf(entity);
    const value = mapping.discriminatorValue && valueOf(entity);
    if (
      !mapping.discriminatorValue ||
      value === undefined ||
      root.mapping.discriminatorMap ||
      (entity.strategy !== 'single-table' && !root.mapping.discriminator)
    )
      return;
    const isEarlier = (other: Entity): boolean => !other.mapping.discriminatorValue || comesAfter(mapping.site, other.mapping.site);
    const isLoadedTogether = (other: Entity): boolean =>
      model.catalog.shareModel(mapping.site.file, other.mapping.site.file) || isKindOf(entity, other);
    const twin = model
      .withIds(lookup(`discriminator:${root.id}:${value}`))
      .find((other) => other.id !== entity.id && isEarlier(other) && isLoadedTogether(other));
    if (!twin) return;
    const fresh = unusedName(entity.dialect.naming.discriminatorValue(entity) ?? entity.name, (name) => name === value);
    report({
      site: mapping.discriminatorValue,
      message: `${entity.name} and ${twin.name} both have the discriminator value '${value}', so their rows cannot be told apart. Give each its own.`,
      related: [{ site: twin.mapping.discriminatorValue ?? twin.mapping.nameSite, message: `${twin.name} has this value too.` }],
      fixes: [
        /^-?\d+$/.test(value)
          ? undefined
          : fix(`Change the value to '${fresh}'`, entity.dialect.spelling.setDiscriminatorValue(entity, fresh)),
      ],
    });
  },
};
