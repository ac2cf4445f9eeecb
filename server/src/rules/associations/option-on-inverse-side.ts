import { together } from '../../model/changes';
import { fullName } from '../../model/entity';
import { fix, type Rule } from '../rule';
import { noteOn } from '../shared/ends';

export const optionOnInverseSide: Rule = {
  id: 'option-on-inverse-side',
  severity: 'warning',
  families: ['typeorm'],
  summary: '`onDelete` stands only on the side that has no foreign key.',
  explanation: `
    \`onDelete\` becomes part of the foreign key, which belongs to the many-to-one or to the one-to-one with
    \`@JoinColumn\`. On the other side it is ignored, and deleting the parent fails on the constraint. Move it to the owner.`,
  prevents: ['FOREIGN KEY constraint failed', 'violates foreign key constraint'],
  example: {
    kind: 'typeorm',
    source: `
      @Entity() class Survey {
        @PrimaryGeneratedColumn() id!: number;
        @OneToMany(() => Answer, (answer) => answer.survey[-, { onDelete: 'CASCADE' }-]) answers!: Answer[];
      }
      @Entity() class Answer {
        @PrimaryGeneratedColumn() id!: number;
        @ManyToOne(() => Survey, (survey) => survey.answers{+, { onDelete: 'CASCADE' }+}) survey!: Survey;
      }`,
  },

  association(attribute, context) {
    const { onDelete, owning } = attribute.association;
    if (!onDelete?.value || /^(?:no action|restrict)$/.test(onDelete.value) || owning !== false || attribute.kind === 'many-to-many')
      return;
    const end = context.endOf(attribute);
    if (end.kind !== 'paired' || end.other.association.onDelete || end.other.association.constrained?.value === false) return;
    const { spelling } = attribute.entity.dialect;
    const removal = spelling.option(attribute.mapping.marker, 'onDelete', undefined);
    context.report({
      site: onDelete,
      message: `onDelete on ${fullName(attribute)} is ignored, as the foreign key belongs to ${fullName(end.other)}, so deleting a linked ${attribute.entity.name} fails. Move the option there.`,
      related: [noteOn(end.other, 'has the foreign key.')],
      fixes: [
        fix(
          `Move onDelete to ${fullName(end.other)}`,
          together(removal, spelling.option(end.other.mapping.marker, 'onDelete', onDelete.value.toUpperCase())),
        ),
        fix('Remove onDelete', removal),
      ],
    });
  },
};
