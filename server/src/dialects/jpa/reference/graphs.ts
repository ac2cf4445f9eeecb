import { container, type Definitions, plain, required, subject, topic } from './definition';

const attributeNodes = topic(
  'The attributes to load.',
  'None beyond the id and the version.',
  'Fetching two collections at once multiplies the rows, and Hibernate may refuse two unindexed lists.',
  '{@NamedAttributeNode("lines")}',
);

const lineSubgraph = '@NamedSubgraph(name = "line", attributeNodes = {@NamedAttributeNode("product")})';
const unknownSubgraph = 'The subgraph must be declared in the same entity graph.';

export const graphs = {
  NamedEntityGraph: subject(
    'Declares, under a name, which attributes to load together with an entity.',
    'Each attribute is loaded as its own `fetch` says.',
    'It does nothing until a query or a find is given the graph.',
    '@NamedEntityGraph(name = "Order.withLines", attributeNodes = {@NamedAttributeNode("lines")})',
    {
      name: topic(
        'The name by which code asks for the graph.',
        'The entity name.',
        'It must be unique in the persistence unit, so only one graph of an entity can go unnamed.',
        '"Order.withLines"',
      ),
      attributeNodes,
      includeAllAttributes: topic(
        'Whether every attribute of the entity is part of the graph.',
        '`false`.',
        'That takes in every lazy collection too.',
        'true',
      ),
      subgraphs: topic(
        'What to load of the associated entities and embeddables.',
        'They are loaded as their own mappings say.',
        'A subgraph is used only where an attribute node names it.',
        `{${lineSubgraph}}`,
      ),
      subclassSubgraphs: topic(
        'Further attributes to load when the entity is of a given subclass.',
        'Nothing more is loaded for subclasses.',
        'Each must say which subclass it is for.',
        '{@NamedSubgraph(name = "gift", type = GiftOrder.class, attributeNodes = {@NamedAttributeNode("card")})}',
      ),
    },
  ),
  NamedEntityGraphs: container('NamedEntityGraph', 'Each graph needs a name of its own.', [
    'name = "Order.withLines", attributeNodes = {@NamedAttributeNode("lines")}',
    'name = "Order.full", includeAllAttributes = true',
  ]),
  NamedAttributeNode: subject(
    'Puts one attribute into an entity graph.',
    'The attribute is treated as lazy in a fetch graph, and keeps its mapped `fetch` in a load graph.',
    'It takes a single name, not a dotted path; go deeper with `subgraph`.',
    '@NamedAttributeNode(value = "lines", subgraph = "line")',
    {
      value: plain('The name of the attribute to load.', '"lines"'),
      subgraph: topic(
        "The name of the subgraph that says what to load of the attribute's value.",
        'The value is loaded as its own mapping says.',
        unknownSubgraph,
        '"line"',
      ),
      keySubgraph: topic(
        "The name of the subgraph that says what to load of a map's keys.",
        'The keys are loaded as their own mapping says.',
        unknownSubgraph,
        '"product"',
      ),
    },
  ),
  NamedSubgraph: subject(
    'Lists what to load of an entity or embeddable that an entity graph reaches.',
    'It is loaded as its own mapping says.',
    'It is used only where an attribute node names it in `subgraph` or `keySubgraph`.',
    lineSubgraph,
    {
      name: plain('The name by which attribute nodes refer to it.', '"line"'),
      type: topic(
        'The class whose attributes it lists.',
        'The type of the attribute that refers to it.',
        'You need it to list attributes that only a subclass has.',
        'GiftLine.class',
      ),
      attributeNodes: { ...attributeNodes, default: required, example: '{@NamedAttributeNode("product")}' },
    },
  ),
} satisfies Definitions;
