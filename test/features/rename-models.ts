import fc from 'fast-check';
import { filesOf } from '../support/fixtures';

/** Small valid models that leave every database name to the defaults, in each dialect that code can state. */
const link = fc.record({ kind: fc.constantFrom('ManyToOne', 'OneToOne', 'ManyToMany'), from: fc.nat(2), to: fc.nat(2), hasInverse: fc.boolean() });
const entity = fc.record({ key: fc.constantFrom(['id'], ['serialNo'], ['zone', 'slotNo']), embeds: fc.boolean(), inherits: fc.boolean(), indexed: fc.boolean() });
const names = ['Alpha', 'BetaItem', 'Gamma'];
const opposite = { ManyToOne: 'OneToMany', OneToOne: 'OneToOne', ManyToMany: 'ManyToMany' };
const isMany = (kind) => kind.endsWith('Many');

const typeScript = (decorator) => ({
  key: (name) => `@${decorator}() ${name}!: number;`,
  file: (name, { inherits }, head, members) => `${head} @Entity() export class ${name}${inherits ? ' extends Base' : ''} {\n${members}\n}`,
});

const dialects = {
  java: {
    shared: '@MappedSuperclass class Base { int madeAt; }\n@Embeddable class Size { int netWidth; }',
    key: (name) => `@Id int ${name};`,
    plain: 'String shortName;\n@ElementCollection @OrderColumn List<String> nickNames;',
    embedded: '@Embedded Size outerSize;',
    index: (name) => `@NamedQuery(name = "${name}", query = "select e.shortName from ${name} e")`,
    owner: (kind, name, target) => `@${kind} ${isMany(kind) ? `Set<${target}>` : target} ${name};`,
    inverse: (kind, name, target, owner) => `@${kind}(mappedBy = "${owner}") ${isMany(kind) ? `@OrderBy("shortName desc") List<${target}>` : target} ${name};`,
    file: (name, { inherits, key }, head, members) =>
      `${key.length > 1 ? `record ${name}Key(int zone, int slotNo) {}\n@IdClass(${name}Key.class) ` : ''}${head} @Entity class ${name}${inherits ? ' extends Base' : ''} {\n${members}\n}`,
  },
  typeorm: {
    ...typeScript('PrimaryColumn'),
    shared: 'class Base { @Column() madeAt!: number; }\nclass Size { @Column() netWidth!: number; }',
    plain: '@Column() shortName!: string;',
    embedded: '@Column(() => Size) outerSize!: Size;',
    index: () => "@Index(['shortName'])",
    owner: (kind, name, target, inverse) =>
      `@${kind}(() => ${target}${inverse ? `, (it) => it.${inverse}` : ''}) ${{ OneToOne: '@JoinColumn() ', ManyToMany: '@JoinTable() ' }[kind] ?? ''}${name}!: ${isMany(kind) ? `${target}[]` : `Relation<${target}>`};`,
    inverse: (kind, name, target, owner) => `@${kind}('${target}', '${owner}') ${name}!: ${isMany(kind) ? `${target}[]` : `Relation<${target}>`};`,
  },
  'mikro-orm': {
    ...typeScript('PrimaryKey'),
    shared: '@Entity({ abstract: true }) export class Base { @Property() madeAt!: number; }\n@Embeddable() export class Size { @Property() netWidth!: number; }',
    plain: '@Property() shortName!: string;',
    embedded: '@Embedded(() => Size) outerSize!: Size;',
    index: () => "@Index({ properties: ['shortName'] })",
    owner: (kind, name, target, inverse) =>
      `@${kind}({ entity: () => ${target}${inverse ? `, inversedBy: '${inverse}'` : ''}${isMany(kind) ? '' : ', nullable: true'} }) ${name}${isMany(kind) ? ` = new Collection<${target}>(this)` : `?: Rel<${target}>`};`,
    inverse: (kind, name, target, owner) => `@${kind}({ entity: () => ${target}, mappedBy: (it) => it.${owner} }) ${name}${isMany(kind) ? ` = new Collection<${target}>(this)` : `?: Rel<${target}>`};`,
  },
};

function write(kind, entities, links) {
  const dialect = dialects[kind];
  const classes = entities.map((shape, index) => {
    const members = [
      ...shape.key.map(dialect.key),
      dialect.plain,
      ...(shape.embeds ? [dialect.embedded] : []),
      ...links.flatMap((each, n) => (each.from === index ? dialect.owner(each.kind, `ownEnd${n}`, names[each.to], each.hasInverse && `backEnd${n}`) : [])),
      ...links.flatMap((each, n) => (each.to === index && each.hasInverse ? dialect.inverse(opposite[each.kind], `backEnd${n}`, names[each.from], `ownEnd${n}`) : [])),
    ];
    return dialect.file(names[index], shape, shape.indexed ? dialect.index(names[index]) : '', members.join('\n'));
  });
  return filesOf(kind, [dialect.shared, ...classes].join('\n'));
}

export const generatedKinds = Object.keys(dialects);

export function generatedModels(kind) {
  return fc.tuple(fc.array(entity, { minLength: 3, maxLength: 3 }), fc.array(link, { minLength: 1, maxLength: 4 })).map(([entities, links]) => write(kind, entities, links));
}
