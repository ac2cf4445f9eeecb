export interface ElementContent {
  /** The schema's sequence. Names in one inner list share a position: they are alternatives, or may mix. */
  readonly children: readonly (readonly string[])[];
  readonly attributes: readonly string[];
  readonly required: readonly string[];
}

function words(text: string): string[] {
  return text.split(/\s+/).filter((word) => word !== '');
}

/** Spaces separate positions, `|` joins the names of one position, and `!` marks a required attribute. */
function content(children: string, attributes: string = ''): ElementContent {
  return {
    children: words(children).map((position) => position.split('|')),
    attributes: words(attributes.replaceAll('!', '')),
    required: words(attributes)
      .filter((name) => name.endsWith('!'))
      .map((name) => name.slice(0, -1)),
  };
}

function each(names: string, shared: ElementContent): Record<string, ElementContent> {
  return Object.fromEntries(words(names).map((name) => [name, shared]));
}

const callbacks = 'pre-persist post-persist pre-remove post-remove pre-update post-update post-load';
const listeners = `exclude-default-listeners exclude-superclass-listeners entity-listeners ${callbacks}`;
const generatorsAndQueries = `sequence-generator table-generator
  named-query named-native-query named-stored-procedure-query sql-result-set-mapping`;
const results = 'entity-result constructor-result column-result';
const constraints = 'unique-constraint index check-constraint';
const orderAndKey = `order-by|order-column map-key|map-key-class map-key-temporal|map-key-enumerated|map-key-attribute-override
  map-key-convert map-key-column|map-key-join-column map-key-foreign-key`;

const managedClass = 'class! access metadata-complete';
const tablePlace = 'catalog schema options';
const column = 'name unique nullable insertable updatable column-definition options table';
const association = 'name! target-entity fetch access';

/**
 * What each element of orm.xml may hold, in any version from 1.0 to 3.2. Where versions or parents differ, an entry
 * accepts what any of them accepts, and requires only what all of them require.
 */
export const ormContent: Readonly<Record<string, ElementContent>> = {
  'entity-mappings': content(
    `description persistence-unit-metadata package schema catalog access ${generatorsAndQueries}
    mapped-superclass entity embeddable converter`,
    'version!',
  ),
  'persistence-unit-metadata': content('description xml-mapping-metadata-complete persistence-unit-defaults'),
  'persistence-unit-defaults': content('description schema catalog delimited-identifiers access cascade-persist entity-listeners'),

  entity: content(
    `description table secondary-table primary-key-join-column primary-key-foreign-key id-class
    inheritance discriminator-value discriminator-column ${generatorsAndQueries} ${listeners}
    attribute-override association-override convert named-entity-graph attributes`,
    `name ${managedClass} cacheable`,
  ),
  'mapped-superclass': content(`description id-class ${listeners} attributes`, managedClass),
  embeddable: content('description attributes', managedClass),
  converter: content('description', 'class! auto-apply'),
  inheritance: content('', 'strategy'),
  'discriminator-column': content('', 'name discriminator-type column-definition options length'),
  ...each('id-class map-key-class', content('', 'class!')),
  'entity-listeners': content('entity-listener'),
  'entity-listener': content(`description ${callbacks}`, 'class!'),
  ...each(callbacks, content('description', 'method-name!')),

  attributes: content(`description id|embedded-id basic version many-to-one one-to-many one-to-one many-to-many
    element-collection embedded transient`),
  id: content('column generated-value temporal table-generator sequence-generator', 'name! access'),
  'embedded-id': content('attribute-override', 'name! access'),
  basic: content('column lob|temporal|enumerated|convert', 'name! fetch optional access'),
  version: content('column temporal', 'name! access'),
  'many-to-one': content('join-column|join-table foreign-key cascade', `${association} optional maps-id id`),
  'one-to-many': content(`${orderAndKey} join-table|join-column foreign-key cascade`, `${association} mapped-by orphan-removal`),
  'one-to-one': content(
    'primary-key-join-column|join-column|join-table primary-key-foreign-key|foreign-key cascade',
    `${association} optional mapped-by orphan-removal maps-id id`,
  ),
  'many-to-many': content(`${orderAndKey} join-table cascade`, `${association} mapped-by`),
  'element-collection': content(
    `${orderAndKey} column|attribute-override temporal|enumerated|lob|association-override convert collection-table`,
    'name! target-class fetch access',
  ),
  embedded: content('attribute-override association-override convert', 'name! access'),
  transient: content('', 'name!'),
  cascade: content('cascade-all cascade-persist cascade-merge cascade-remove cascade-refresh cascade-detach'),
  'map-key': content('', 'name'),
  ...each('attribute-override map-key-attribute-override', content('description column', 'name!')),
  'association-override': content('description join-column|join-table foreign-key', 'name!'),
  ...each('convert map-key-convert', content('description', 'converter attribute-name disable-conversion')),

  'generated-value': content('', 'strategy generator'),
  'sequence-generator': content('description', `name sequence-name ${tablePlace} initial-value allocation-size`),
  'table-generator': content(
    `description ${constraints}`,
    `name table ${tablePlace} pk-column-name value-column-name pk-column-value initial-value allocation-size`,
  ),

  table: content(`comment ${constraints}`, `name ${tablePlace}`),
  'secondary-table': content(
    'comment primary-key-join-column primary-key-foreign-key unique-constraint index foreign-key check-constraint',
    `name! ${tablePlace}`,
  ),
  'join-table': content(`comment join-column foreign-key inverse-join-column inverse-foreign-key ${constraints}`, `name ${tablePlace}`),
  'collection-table': content('join-column foreign-key unique-constraint index', `name ${tablePlace}`),
  'unique-constraint': content('column-name', 'name options'),
  index: content('description', 'name column-list! unique options'),
  'check-constraint': content('', 'name constraint! options'),
  ...each(
    'foreign-key inverse-foreign-key primary-key-foreign-key map-key-foreign-key',
    content('description', 'name constraint-mode foreign-key-definition options disable-foreign-key'),
  ),

  // `class` belongs to the <column> of a <constructor-result>.
  column: content('comment check-constraint', `${column} length precision scale second-precision class`),
  ...each('join-column inverse-join-column', content('comment foreign-key check-constraint', `${column} referenced-column-name`)),
  'primary-key-join-column': content('foreign-key', 'name referenced-column-name column-definition options'),
  'map-key-column': content('', `${column} length precision scale`),
  'map-key-join-column': content('foreign-key', `${column} referenced-column-name`),
  'order-column': content('', 'name nullable insertable updatable column-definition options'),

  'named-query': content('description query lock-mode hint', 'name!'),
  'named-native-query': content(`description query hint ${results}`, 'name! result-class result-set-mapping'),
  'named-stored-procedure-query': content('description parameter result-class result-set-mapping hint', 'name! procedure-name!'),
  hint: content('description', 'name! value!'),
  parameter: content('description', 'name class! mode'),
  'sql-result-set-mapping': content(`description ${results}`, 'name!'),
  'entity-result': content('lock-mode field-result', 'entity-class! discriminator-column'),
  'field-result': content('', 'name! column!'),
  'constructor-result': content('column', 'target-class!'),
  'column-result': content('', 'name! class'),
  'named-entity-graph': content('named-attribute-node subgraph subclass-subgraph', 'name include-all-attributes'),
  'named-attribute-node': content('', 'name! subgraph key-subgraph'),
  ...each('subgraph subclass-subgraph', content('named-attribute-node', 'name! class')),

  // These hold text or nothing.
  ...each(
    `description comment package schema catalog access xml-mapping-metadata-complete delimited-identifiers
    discriminator-value exclude-default-listeners exclude-superclass-listeners lob temporal enumerated
    cascade-all cascade-persist cascade-merge cascade-remove cascade-refresh cascade-detach
    order-by map-key-temporal map-key-enumerated column-name query lock-mode result-class result-set-mapping`,
    content(''),
  ),
};

// Looked up by names from the user's XML, such as `constructor`.
Object.setPrototypeOf(ormContent, null);
