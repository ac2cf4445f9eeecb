import { rootOf } from '../../model/entity';
import { markerNamed } from '../../model/facts';
import { fix, type Rule } from '../rule';

export const missingDiscriminator: Rule = {
  id: 'missing-discriminator',
  severity: 'error',
  families: ['hbm', 'typeorm'],
  summary: 'A single-table hierarchy has no discriminator column.',
  explanation:
    'Subclasses that share a table need a column that says which class a row is. Add `@TableInheritance` with a `column` to the root of a `@ChildEntity`, or a `<discriminator>` to the class of a `<subclass>`.',
  prevents: [
    "No discriminator found for Permit. Discriminator is needed when 'single-table-per-hierarchy' is used and a class has subclasses",
    'using single-table inheritance, it should also have a discriminator column',
    "Cannot read properties of undefined (reading 'ownColumns')",
  ],
  example: {
    kind: 'typeorm',
    source: `
      @Entity()
      {+@TableInheritance({ column: { type: 'varchar', name: 'type' } })+}
      class Vehicle { @PrimaryGeneratedColumn() id!: number; }
      @ChildEntity() class Tram extends Vehicle {}`,
  },

  entity(entity, { model, report }) {
    const { mapping, dialect, parent } = entity;
    const isOrphan = !parent && mapping.marker?.name === 'ChildEntity';
    if ((!parent && !isOrphan && !mapping.strategy) || entity.gap || entity.strategy !== 'single-table' || mapping.view) return;
    const root = rootOf(entity);
    if (isOrphan)
      return report({
        site: mapping.marker ?? mapping.nameSite,
        message: `${entity.name} is a child entity, but no class above it is an entity, so TypeORM refuses to start. Extend an entity that has @TableInheritance.`,
      });
    if (
      entity.lineage.some(({ discriminator, damagedWords }) => discriminator ?? damagedWords) ||
      root.mapping.marker?.name === 'ChildEntity' ||
      (parent && parent !== root)
    )
      return;
    if (parent && (root.mapping.strategy ?? model.subclasses(root)[0] !== entity)) return;
    const column = { kind: 'options' as const, options: { type: 'varchar', name: 'type' } };
    const stated = markerNamed(root.mapping, 'TableInheritance');
    const edits = stated
      ? dialect.spelling.option(stated, 'column', column)
      : dialect.spelling.annotate(root.mapping, mapping.language === 'xml' ? 'DiscriminatorColumn' : 'TableInheritance', {
          kind: 'options',
          options: { column },
        });
    report({
      site: stated ?? (mapping.language === 'xml' ? mapping.nameSite : (mapping.marker ?? mapping.nameSite)),
      message: `${root.name} shares its table with its subclasses but has no discriminator column, so ${dialect.title} refuses to start. Add one to ${root.name}.`,
      related: parent && [{ site: root.mapping.nameSite, message: `${root.name} is the root.` }],
      fixes: [fix(`Add a discriminator to ${root.name}`, edits)],
    });
  },
};
