import { topic } from '../../jpa/reference/definition';
import { standard as jpa } from '../../jpa/reference/standard';
import type { Subject } from '../../reference';
import { asAttribute, type Differences, element, type ElementDefinitions, like, optionOf } from './element';

/** XML says `class` where the annotation says `type`. */
const typed = (annotation: Subject): Differences => ({ attributes: { class: asAttribute(optionOf(annotation, 'type')) } });

export const queries = {
  'named-query': like(
    jpa.NamedQuery,
    '<named-query name="Order.open">\n  <query>select o from Order o where o.paid = false</query>\n</named-query>',
  ),
  'named-native-query': like(
    jpa.NamedNativeQuery,
    '<named-native-query name="Order.all">\n  <query>select * from orders</query>\n</named-native-query>',
  ),
  'named-stored-procedure-query': like(
    jpa.NamedStoredProcedureQuery,
    '<named-stored-procedure-query name="Order.archive" procedure-name="archive_orders"/>',
  ),
  query: element(
    topic(
      'The text of the query: JPQL in a `<named-query>`, SQL in a `<named-native-query>`.',
      'None: a named query needs it.',
      'A `<` in the text breaks the XML: write `&lt;`, or wrap the query in CDATA.',
      '<query><![CDATA[select o from Order o where o.total < :limit]]></query>',
    ),
  ),
  'lock-mode': like(optionOf(jpa.NamedQuery, 'lockMode'), '<lock-mode>PESSIMISTIC_WRITE</lock-mode>', { default: '`NONE`, for a query.' }),
  hint: like(jpa.QueryHint, '<hint name="jakarta.persistence.query.timeout" value="2000"/>'),
  parameter: like(jpa.StoredProcedureParameter, '<parameter name="days" class="java.lang.Integer"/>', typed(jpa.StoredProcedureParameter)),
  'result-class': like(optionOf(jpa.NamedStoredProcedureQuery, 'resultClasses'), '<result-class>shop.Order</result-class>'),
  'result-set-mapping': like(
    optionOf(jpa.NamedStoredProcedureQuery, 'resultSetMappings'),
    '<result-set-mapping>Order.totals</result-set-mapping>',
  ),

  'sql-result-set-mapping': like(
    jpa.SqlResultSetMapping,
    '<sql-result-set-mapping name="Order.totals">\n  <column-result name="amount"/>\n</sql-result-set-mapping>',
    { pitfall: 'Its children must come in the order in which a row returns them: entities, constructed objects, then single columns.' },
  ),
  'entity-result': like(
    jpa.EntityResult,
    '<entity-result entity-class="shop.Order">\n  <field-result name="id" column="order_id"/>\n</entity-result>',
  ),
  'field-result': like(jpa.FieldResult, '<field-result name="id" column="order_id"/>'),
  'constructor-result': like(
    jpa.ConstructorResult,
    '<constructor-result target-class="shop.Total">\n  <column name="amount"/>\n</constructor-result>',
  ),
  'column-result': like(jpa.ColumnResult, '<column-result name="amount"/>', typed(jpa.ColumnResult)),

  'named-entity-graph': like(
    jpa.NamedEntityGraph,
    '<named-entity-graph name="Order.withLines">\n  <named-attribute-node name="lines"/>\n</named-entity-graph>',
  ),
  'named-attribute-node': like(jpa.NamedAttributeNode, '<named-attribute-node name="lines"/>', {
    attributes: { name: asAttribute(optionOf(jpa.NamedAttributeNode, 'value')) },
  }),
  subgraph: like(
    jpa.NamedSubgraph,
    '<subgraph name="line">\n  <named-attribute-node name="product"/>\n</subgraph>',
    typed(jpa.NamedSubgraph),
  ),
  'subclass-subgraph': like(
    jpa.NamedSubgraph,
    '<subclass-subgraph name="gift" class="shop.GiftOrder">\n  <named-attribute-node name="card"/>\n</subclass-subgraph>',
    {
      meaning: 'Lists further attributes to load when the entity is of a given subclass.',
      default: 'Nothing more is loaded for subclasses.',
      pitfall: 'It must say in `class` which subclass it is for.',
      attributes: {
        name: topic('The name of the subgraph.', 'None: the schema requires it.', 'No attribute node needs to refer to it.', ''),
        class: topic('The subclass whose attributes it lists.', 'None that is of use.', "It must extend the graph's entity.", ''),
      },
    },
  ),
} satisfies ElementDefinitions;
