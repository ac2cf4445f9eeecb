import { topic } from '../../jpa/reference/definition';
import { comment } from '../../jpa/reference/shared-options';
import { standard as jpa } from '../../jpa/reference/standard';
import { asAttribute, type ElementDefinition, type ElementDefinitions, like, optionOf } from './element';

const foreignKey =
  (which: string): ElementDefinition =>
  (name) =>
    like(jpa.ForeignKey, `<${name} name="fk_order_customer"/>`, {
      meaning: `Names, redefines or suppresses the foreign key constraint ${which}, in generated DDL.`,
      attributes: {
        'constraint-mode': asAttribute(optionOf(jpa.ForeignKey, 'value')),
        'disable-foreign-key': topic(
          'Leaves the constraint out. Only some copies of the 2.1 schema have it.',
          '`false`.',
          'Other schemas refuse it; write `constraint-mode="NO_CONSTRAINT"` instead.',
          'true',
        ),
      },
    })(name);

export const tables = {
  table: like(jpa.Table, '<table name="orders"/>'),
  'secondary-table': like(jpa.SecondaryTable, '<secondary-table name="customer_details"/>'),
  'join-table': like(
    jpa.JoinTable,
    '<join-table name="product_tags">\n  <join-column name="product_id"/>\n  <inverse-join-column name="tag_id"/>\n</join-table>',
  ),
  'collection-table': like(
    jpa.CollectionTable,
    '<collection-table name="nicknames">\n  <join-column name="customer_id"/>\n</collection-table>',
  ),
  'sequence-generator': like(jpa.SequenceGenerator, '<sequence-generator name="order_ids" sequence-name="order_seq"/>'),
  'table-generator': like(jpa.TableGenerator, '<table-generator name="order_ids" table="counters"/>'),

  column: like(jpa.Column, '<column name="full_name"/>', {
    meaning: `${jpa.Column.meaning} In a \`<constructor-result>\`, it names a result column to pass as an argument.`,
    attributes: {
      class: {
        ...asAttribute(optionOf(jpa.ColumnResult, 'type')),
        meaning: 'The class to convert the value to. Allowed only inside a `<constructor-result>`.',
      },
    },
  }),
  'join-column': like(jpa.JoinColumn, '<join-column name="customer_id"/>', {
    meaning: 'Names and describes a foreign key column. In a join table or collection table, it is the one that refers to the owner.',
  }),
  'inverse-join-column': like(jpa.JoinColumn, '<inverse-join-column name="tag_id"/>', {
    meaning: 'Names and describes a column of the join table that refers to the target entity.',
    default: 'The column `<attribute>_<target key column>`.',
    pitfall: 'It comes after every `<join-column>`. If the two are swapped, each id is stored in the column meant for the other.',
  }),
  'primary-key-join-column': like(jpa.PrimaryKeyJoinColumn, '<primary-key-join-column name="payment_id"/>'),
  'order-column': like(jpa.OrderColumn, '<order-column name="step_no"/>'),
  'map-key-column': like(jpa.MapKeyColumn, '<map-key-column name="locale"/>'),
  'map-key-join-column': like(jpa.MapKeyJoinColumn, '<map-key-join-column name="product_id"/>'),

  'unique-constraint': like(
    jpa.UniqueConstraint,
    '<unique-constraint>\n  <column-name>shop_id</column-name>\n  <column-name>code</column-name>\n</unique-constraint>',
  ),
  'column-name': like(optionOf(jpa.UniqueConstraint, 'columnNames'), '<column-name>shop_id</column-name>', {
    meaning: 'One of the columns that must be unique together.',
    default: 'None: a unique constraint needs at least one.',
  }),
  index: like(jpa.Index, '<index column-list="customer_id, placed_at DESC"/>'),
  'check-constraint': like(jpa.CheckConstraint, '<check-constraint constraint="starts_at &lt; ends_at"/>'),
  comment: like(comment, '<comment>Filled by the nightly import</comment>'),
  'foreign-key': foreignKey('of the join columns'),
  'inverse-foreign-key': foreignKey('from the join table to the target'),
  'primary-key-foreign-key': foreignKey('of the primary key join columns'),
  'map-key-foreign-key': foreignKey('to the entity that is the key of a map'),
} satisfies ElementDefinitions;
