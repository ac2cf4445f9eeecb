import type { Attribute } from '../../model/entity';
import { fix, type Rule } from '../rule';

export const plainClassInHierarchy: Rule = {
  id: 'plain-class-in-hierarchy',
  severity: 'error',
  families: ['typeorm'],
  summary: 'A class between a `@ChildEntity` and its root declares columns, but is no child entity itself.',
  explanation: `
    TypeORM builds the shared table from the root and its child entities alone. It then looks there for every column and
    relation that a child inherits, and fails on those of an unmarked class or a mixin in between. Mark that class with
    \`@ChildEntity()\`, even if it is abstract, or move its members to the root.`,
  prevents: ["Cannot read properties of undefined (reading 'build')"],
  example: {
    kind: 'typeorm',
    source: `
      @Entity() @TableInheritance({ column: { type: 'varchar', name: 'kind' } })
      class Vehicle { @PrimaryGeneratedColumn() id!: number; }
      {+@ChildEntity() +}abstract class Motorised extends Vehicle { @Column() power!: number; }
      @ChildEntity() class Tram extends Motorised {}`,
  },
  entity(entity, { report }) {
    const isStray = ({ declaredIn, kind, parent, repeats, shadowed, association }: Attribute): boolean =>
      declaredIn.role === 'plain' && !declaredIn.gap && !parent && !repeats && !shadowed && (kind === 'basic' || association !== undefined);
    const stray = entity.parent && entity.own.find(isStray);
    if (!stray) return;
    const { name, nameSite, source } = stray.declaredIn;
    const isNamedBase = entity.lineage.some(({ ancestry }) => ancestry.base?.classId === source?.id);
    report({
      site: nameSite,
      message: `${name} declares '${stray.name}' between ${entity.parent?.name} and its child entities but is no child entity itself, so TypeORM refuses to start. Mark it with @ChildEntity().`,
      related: [{ site: entity.mapping.nameSite, message: `${entity.name} inherits from it.` }],
      fixes: [
        isNamedBase ? fix(`Make ${name} a child entity`, entity.dialect.spelling.annotate(stray.declaredIn, 'ChildEntity')) : undefined,
      ],
    });
  },
};
