import type { Rule } from '../rule';
import { objectionsTo } from '../shared/objections';

export const conflictingAnnotations: Rule = {
  ...objectionsTo('conflicting-annotations'),
  severity: 'error',
  families: ['jpa', 'typeorm', 'mikro-orm'],
  holdsForBases: true,
  summary: 'Two annotations on one member or class exclude each other.',
  explanation: `
    An association makes its own column, so \`@Column\` or \`@Property\` beside it is refused: use \`@JoinColumn\`, or the
    relation's options. In MikroORM a \`@Property\` above \`@Enum\` overwrites it. A class is an entity, an embeddable or a
    mapped superclass, never two of them.`,
  prevents: [
    '@Column(s) not allowed on a @ManyToOne property',
    'Data type "Luthier" in "Violin.maker" is not supported',
    'Multiple property decorators used on',
  ],
  example: {
    kind: 'typeorm',
    source: `
      @Entity() class Luthier { @PrimaryGeneratedColumn() id!: number; }
      @Entity() class Violin {
        @PrimaryGeneratedColumn() id!: number;
        [-@Column() -]@ManyToOne(() => Luthier) maker!: Luthier;
      }`,
  },
};
