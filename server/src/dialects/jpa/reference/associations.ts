import type { Topic } from '../../reference';
import { container, type Definitions, subject, topic } from './definition';
import { check, columnOptions, comment, foreignKey, lazyFetch, referencedColumnName, tableOptions } from './shared-options';

const unmappedReference = 'An attribute of an entity type is not an association: Hibernate refuses it or stores it as bytes.';
const unmappedCollection = 'Hibernate refuses a collection of entities that has no mapping.';

const targeting = (entity: string): Topic =>
  topic(
    'The entity at the other end.',
    "The declared type of the attribute, or of the collection's elements.",
    'You need it when that type is an interface, is raw, or is a type parameter that no subclass binds.',
    `${entity}.class`,
  );

export const cascade = topic(
  'The operations that pass on to the other end: `PERSIST`, `MERGE`, `REMOVE`, `REFRESH`, `DETACH`, or `ALL` of them.',
  'Nothing cascades.',
  'With `PERSIST` but no `MERGE`, new children are not saved along when their parent is merged.',
  '{CascadeType.PERSIST, CascadeType.MERGE}',
);

const sharedCascade = { ...cascade, pitfall: '`REMOVE`, which `ALL` includes, deletes targets that other rows still refer to.' };

export const eagerFetch = topic(
  'When the target is loaded: `EAGER` with this entity, `LAZY` on first use.',
  '`EAGER`.',
  'A query that does not fetch an eager association may run one more select for each target.',
  'FetchType.LAZY',
);

export const optional = topic(
  'Whether the association may be null.',
  '`true`.',
  'With `false` the provider may use an inner join, so a row that lacks its target is not found.',
  'false',
);

const mappedBy = topic(
  'Makes this the inverse side, and names the attribute of the target that owns the association.',
  'This side owns the association, with a join column or join table of its own.',
  'It takes an attribute name, not a column name. A change made only on this side is not saved.',
  '"order"',
);

const orphanRemoval = topic(
  'Deletes a target once it is taken out of the association, or its parent is removed.',
  "`false`: the target's row stays.",
  'Change the collection in place; Hibernate fails at flush if you replace it with a new one.',
  'true',
);

export const ownerJoinColumns = topic(
  'The columns of this table that refer to the owning entity.',
  '`<entity name>_<key column>`; in a join table with an inverse side, `<inverse attribute>_<key column>`.',
  'They point at the entity that declares the attribute, not at the elements.',
  '{@JoinColumn(name = "order_id")}',
);

export const associations = {
  ManyToOne: subject(
    'Refers to one entity that many of these may share. This side holds the foreign key and owns the association.',
    unmappedReference,
    'It is eager unless told otherwise, so loading one entity can pull in a chain of others.',
    '@ManyToOne(fetch = FetchType.LAZY)\n@JoinColumn(name = "customer_id")\nCustomer customer;',
    { targetEntity: targeting('Customer'), cascade: sharedCascade, fetch: eagerFetch, optional },
  ),
  OneToMany: subject(
    'Holds a collection of entities, each of which belongs to at most one parent.',
    unmappedCollection,
    'With neither `mappedBy` nor `@JoinColumn` it gets a join table, even when the child has a many-to-one back.',
    '@OneToMany(mappedBy = "order")\nList<OrderLine> lines;',
    { targetEntity: targeting('OrderLine'), cascade, fetch: lazyFetch, mappedBy, orphanRemoval },
  ),
  OneToOne: subject(
    'Refers to one entity that no other instance refers to in the same way. The side without `mappedBy` holds the foreign key.',
    unmappedReference,
    'If both sides are mapped and neither has `mappedBy`, they are two unrelated associations with a foreign key each.',
    '@OneToOne\n@JoinColumn(name = "invoice_id")\nInvoice invoice;',
    {
      targetEntity: targeting('Invoice'),
      cascade,
      optional,
      mappedBy,
      fetch: { ...eagerFetch, pitfall: 'Without bytecode enhancement, Hibernate loads an optional inverse side at once, even if `LAZY`.' },
      orphanRemoval: { ...orphanRemoval, pitfall: 'Replacing the target deletes the old one, so do not hand that to another parent.' },
    },
  ),
  ManyToMany: subject(
    'Holds a collection of entities that other parents may hold too. The pairs are kept in a join table.',
    unmappedCollection,
    'If both sides are mapped, exactly one needs `mappedBy`. Prefer a `Set`: Hibernate rewrites all rows of an unindexed list on a change.',
    '@ManyToMany\n@JoinTable(name = "product_tags")\nSet<Tag> tags;',
    { targetEntity: targeting('Product'), cascade: sharedCascade, fetch: lazyFetch, mappedBy: { ...mappedBy, example: '"tags"' } },
  ),

  JoinColumn: subject(
    'Names and describes a foreign key column. On a one-to-many the column is in the table of the target.',
    'A to-one gets the column `<attribute>_<target key column>`; a one-to-many without `mappedBy` gets a join table.',
    'It belongs on the owning side, not beside `mappedBy`.',
    '@ManyToOne\n@JoinColumn(name = "customer_id", nullable = false)\nCustomer customer;',
    {
      name: topic(
        'The name of the foreign key column.',
        '`<attribute>_<referenced key column>`, with the entity name in front when no attribute points that way.',
        'If a basic attribute maps the same column, one of the two must be read-only.',
        '"customer_id"',
      ),
      referencedColumnName,
      ...columnOptions,
      foreignKey,
      check,
      comment,
    },
  ),
  JoinColumns: container(
    'JoinColumn',
    'Give one for each key column of the target. Hibernate wants all writable or all read-only.',
    ['name = "shop_id", referencedColumnName = "shop"', 'name = "order_no", referencedColumnName = "serial"'],
    { foreignKey },
  ),
  JoinTable: subject(
    'Stores an association in a table of its own, with one foreign key to each end.',
    'A many-to-many, or a one-to-many with no `mappedBy` or `@JoinColumn`, gets a join table with default names.',
    'It belongs on the owning side. If the link has data of its own, map it as an entity instead.',
    '@ManyToMany\n@JoinTable(name = "product_tags",\n  joinColumns = {@JoinColumn(name = "product_id")},\n' +
      '  inverseJoinColumns = {@JoinColumn(name = "tag_id")})\nSet<Tag> tags;',
    {
      name: topic(
        'The name of the join table.',
        '`<owner table>_<target table>`.',
        'Two associations between the same entities get the same default name, and then collide.',
        '"product_tags"',
      ),
      joinColumns: ownerJoinColumns,
      inverseJoinColumns: topic(
        'The columns of the join table that refer to the target entity.',
        '`<attribute>_<target key column>`.',
        "If they are swapped with the owner's columns, each id is stored in the column meant for the other.",
        '{@JoinColumn(name = "tag_id")}',
      ),
      foreignKey: { ...foreignKey, meaning: 'Names, redefines or suppresses the foreign key from the join table to the owner.' },
      inverseForeignKey: { ...foreignKey, meaning: 'Names, redefines or suppresses the foreign key from the join table to the target.' },
      ...tableOptions,
      check,
      comment,
    },
  ),
} satisfies Definitions;
