import type { Entity } from '../../model/entity';
import { isUnreadable } from '../../model/facts';
import { similarNames } from '../../model/spelling-hints';
import { siteOf } from '../../syntax/site';
import { fix, type Rule } from '../rule';
import { didYouMean, respellings } from '../shared/respelling';

export const discriminatorMapMismatch: Rule = {
  id: 'discriminator-map-mismatch',
  severity: 'warning',
  families: ['mikro-orm'],
  summary: '`discriminatorMap` leaves out or misspells a subclass.',
  explanation:
    'With a map, only the classes that it lists get a discriminator value, and a subclass without one cannot be inserted. MikroORM 7 refuses a name that is no class.',
  prevents: ['NOT NULL constraint failed', 'Metadata for entity Scooter not found'],
  example: {
    kind: 'mikro-orm',
    source: `
      @Entity({ abstract: true, discriminatorColumn: 'kind', discriminatorMap: { van: 'Van'{+, scooter: 'Scooter'+} } })
      abstract class Vehicle { @PrimaryKey() id!: number; }
      @Entity() class Van extends Vehicle {}
      @Entity() class Scooter extends Vehicle {}`,
  },

  entity(entity, { model, report }) {
    const map = entity.mapping.discriminatorMap;
    const entries = map?.value;
    if (!map || !entries || entries.some(({ className }) => isUnreadable(className)) || !model.isComplete) return;
    const family = [entity, ...model.descendants(entity)];
    const isListed = ({ name }: Entity): boolean => entries.some(({ className }) => className.value === name);
    const omitted = family
      .slice(1)
      .filter(
        (member) =>
          !isListed(member) &&
          !member.mapping.source?.modifiers.includes('abstract') &&
          model.catalog.shareModel(member.mapping.site.file, map.file),
      );
    const explained = new Set<string>();
    for (const { className } of entries) {
      const names = family.some(({ name }) => name === className.value)
        ? []
        : similarNames(
            className.value ?? '',
            omitted.map(({ name }) => name),
          );
      if (names[0] === undefined) {
        if (model.catalog.knowsClass(className.value ?? '', map.file) || model.entitiesNamed(className.value ?? '', map.file).length > 0)
          continue;
        report({
          site: className,
          variant: 'unknown',
          message: `The discriminator map of ${entity.name} lists '${className.value}', which is no class, so MikroORM refuses to start. Remove the entry.`,
        });
        continue;
      }
      explained.add(names[0]);
      const message = `The discriminator map of ${entity.name} lists '${className.value}', which is none of its subclasses, so ${names[0]} cannot be inserted. ${didYouMean(names, '')}`;
      report({ site: className, variant: 'misspelt', message, fixes: respellings(className, names) });
    }
    for (const subclass of omitted.filter(({ name }) => !explained.has(name))) {
      const key = subclass.mapping.discriminatorValue?.value ?? entity.dialect.naming.discriminatorValue(subclass) ?? subclass.name;
      report({
        site: subclass.mapping.nameSite,
        message: `${subclass.name} is missing from the discriminator map of ${entity.name}, so it has no value and cannot be inserted. Add it to the map.`,
        related: [{ site: map, message: 'The map is here.' }],
        fixes: [fix(`Add '${key}' to the map`, [{ op: 'setOption', at: siteOf(map), key, value: subclass.name }])],
      });
    }
  },
};
