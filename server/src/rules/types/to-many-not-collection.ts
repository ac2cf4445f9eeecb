import { categoryOf, isSingleValue } from '../../model/declared-type';
import type { Change } from '../../model/dialect';
import { fullName, isToMany } from '../../model/entity';
import { resolveType } from '../../model/targets';
import { capitalise } from '../../symbols/members';
import { siteOf } from '../../syntax/site';
import { fix, type Rule } from '../rule';

export const toManyNotCollection: Rule = {
  id: 'to-many-not-collection',
  severity: 'error',
  families: ['jpa', 'typeorm', 'mikro-orm'],
  holdsForBases: true,
  summary: 'A to-many association is not declared as a collection.',
  explanation: `
    A one-to-many or many-to-many holds several rows, so its member has to be a collection; if one row was meant, the
    annotation is the wrong one. MikroORM always loads a \`Collection\`, so a member declared as an array has no \`push\`
    at run time. Java members have to use the interfaces \`List\`, \`Set\`, \`Map\` or \`Collection\`.`,
  prevents: [
    'Illegal attempt to map a non collection as a @OneToMany, @ManyToMany or @CollectionOfElements',
    "is not a collection and may not be a '@OneToMany'",
  ],
  example: {
    kind: 'java',
    source: `
      @Entity class Score { @Id Long id; }
      @Entity class Concert {
        @Id Long id;
        @[-OneToMany-]{+ManyToOne+} Score opener;
      }`,
  },

  attribute(attribute, context) {
    const { kind, type, mapping, entity } = attribute;
    if ((kind !== 'element-collection' && !isToMany(kind)) || mapping.converted || mapping.form !== 'member' || !mapping.typeSite) return;
    const { implementation, container } = type;
    if (implementation && container && mapping.typeSite.file.endsWith('.java')) {
      const name = capitalise(container);
      const at = { ...mapping.typeSite, end: mapping.typeSite.start + implementation.length };
      context.report({
        site: mapping.typeSite,
        message: `${fullName(attribute)} is declared with the class ${implementation}, but ${entity.dialect.title} puts a collection of its own there, so it refuses to start. Declare it as a ${name}.`,
        variant: 'implementation',
        fixes: [
          mapping.access === 'field'
            ? fix(`Declare it as a ${name}`, [{ op: 'replace', at, with: { template: '$0', references: [{ name, module: 'java.util' }] } }])
            : undefined,
        ],
      });
    } else if (kind === 'element-collection' && !container && categoryOf(type.element)) {
      context.report({
        site: mapping.typeSite,
        message: `${fullName(attribute)} is an element collection but holds a single ${type.element.name}, so ${entity.dialect.title} refuses to start. Make it a collection.`,
      });
    }
  },

  association(attribute, context) {
    const { type, mapping, entity, kind, association } = attribute;
    if (!isToMany(kind) || mapping.converted || context.endOf(attribute).kind === 'wrong-kind') return;
    const { spelling, traits } = entity.dialect;
    const site = (mapping.form === 'member' ? mapping.typeSite : undefined) ?? mapping.nameSite;
    const target = context.model.targetEntity(attribute);
    if (traits.collectionClass && type.container && type.container !== 'managed' && mapping.form === 'member') {
      const references = target?.mapping.source && [traits.collectionClass, target.mapping.source.reference];
      const end = { ...siteOf(mapping.site), start: mapping.nameSite.end };
      const edits: Change = references && [{ op: 'replace', at: end, with: { template: ' = new $0<$1>(this);', references } }];
      const message = `${fullName(attribute)} is declared as an array, but ${entity.dialect.title} loads a Collection into it, so array methods fail. Declare it as a Collection.`;
      return context.report({ site, message, fixes: [fix('Declare it as a Collection', edits)] });
    }
    // Any other class may be a collection of the project's own.
    const isEntity = resolveType(context.model, type.element, entity.mapping).kind === 'entity';
    if (type.container || !isSingleValue(type) || (type.element.kind === 'class' && !isEntity)) return;
    const other = context.model.pairs.namedAssociation(attribute);
    const wanted =
      association.otherEnd && other?.kind !== 'one-to-many' ? (other?.kind === 'one-to-one' ? 'one-to-one' : undefined) : 'many-to-one';
    const asCollection: Change =
      mapping.typeSite &&
      mapping.form === 'member' &&
      !traits.collectionClass &&
      !type.nullable &&
      !site.file.endsWith('.java') &&
      !type.wrapper
        ? [{ op: 'replace', at: { ...mapping.typeSite, start: mapping.typeSite.end }, with: { template: '[]' } }]
        : undefined;
    context.report({
      site,
      message: `${fullName(attribute)} is a ${kind} but holds a single ${type.element.name}, so its rows have nowhere to go. Make it a collection, or a to-one.`,
      fixes: [
        wanted && isEntity && !association.joinTable ? fix(`Make it a ${wanted}`, spelling.setKind(attribute, wanted)) : undefined,
        fix('Declare it as an array', asCollection),
      ],
    });
  },
};
