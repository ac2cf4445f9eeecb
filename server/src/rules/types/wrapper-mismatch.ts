import { fullName, isToMany, type Attribute } from '../../model/entity';
import { isUnreadable } from '../../model/facts';
import { fix, type Report, type Rule } from '../rule';

export const wrapperMismatch: Rule = {
  id: 'wrapper-mismatch',
  severity: 'warning',
  families: ['typeorm', 'mikro-orm'],
  summary: 'The `lazy`, `ref` or `mapToPk` option disagrees with the declared type.',
  explanation: `
    A lazy TypeORM relation holds a promise, and a MikroORM member with \`ref: true\` holds a \`Ref\`. When option and
    type disagree, the code compiles against one shape and gets the other. TypeORM infers \`lazy\` from \`Promise<T>\`, but
    not from \`Promise<T> | null\`; write \`Promise<T | null>\`.`,
  example: {
    kind: 'mikro-orm',
    source: `
      @Entity() class Vessel { @PrimaryKey() id!: number; }
      @Entity() class Crossing {
        @PrimaryKey() id!: number;
        @ManyToOne(() => Vessel{+, { ref: true }+}) vessel!: Ref<Vessel>;
      }`,
  },

  attribute(attribute, { report }) {
    const { mapping } = attribute;
    if (!mapping.lacksReferenceOption || mapping.gap || mapping.converted || mapping.persisted) return;
    report(missingOption(attribute, 'ref', 'Ref'));
  },
  association(attribute, context) {
    const { type, mapping, entity, association } = attribute;
    const { wrapped } = association;
    if (
      association.holdsKey &&
      association.owning !== undefined &&
      !isUnreadable(wrapped) &&
      type.element.kind === 'class' &&
      context.model.targetEntity(attribute)?.mapping.source?.id === type.element.id &&
      mapping.form === 'member'
    ) {
      const message = `${fullName(attribute)} has mapToPk, so it holds the key although it is declared as the entity. Declare it as the key, or remove the option.`;
      return context.report({
        site: mapping.typeSite ?? mapping.nameSite,
        message,
        fixes: [fix("Remove 'mapToPk'", entity.dialect.spelling.option(mapping.marker, 'mapToPk', undefined))],
      });
    }
    if ((!wrapped && !type.wrapper) || isUnreadable(wrapped) || mapping.form !== 'member' || mapping.gap || association.holdsKey) return;
    const { spelling, traits } = entity.dialect;
    const [option, wrapper] = traits.collectionClass ? ['ref', 'Ref'] : ['lazy', 'Promise'];
    if (traits.collectionClass && isToMany(attribute.kind)) return;
    if (wrapped?.value && !type.wrapper && (type.element.kind === 'class' || type.container)) {
      const message = `${fullName(attribute)} has ${option}: true but a plain type, so the code sees an entity and gets a ${wrapper}. Declare it as a ${wrapper}, or remove the option.`;
      context.report({ site: wrapped, message, fixes: [fix(`Remove '${option}'`, spelling.option(mapping.marker, option, undefined))] });
    } else if (!wrapped?.value && type.wrapper === (traits.collectionClass ? 'reference' : 'promise') && !mapping.wrapperInferred) {
      context.report(missingOption(attribute, option, wrapper));
    }
  },
};

function missingOption(attribute: Attribute, option: string, wrapper: string): Report {
  const { mapping, entity, association } = attribute;
  return {
    site: mapping.typeSite ?? mapping.nameSite,
    message: `${fullName(attribute)} is declared as a ${wrapper}, which ${entity.dialect.title} cannot see at run time, so it holds the bare ${association ? 'entity' : 'value'}. Add ${option}: true.`,
    fixes: [fix(`Add ${option}: true`, entity.dialect.spelling.option(mapping.marker, option, true), true)],
  };
}
