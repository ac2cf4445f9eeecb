import type { Rule } from '../rule';

export const idClassContract: Rule = {
  id: 'id-class-contract',
  severity: 'info',
  families: ['jpa'],
  summary: 'A composite id class lacks `equals` and `hashCode`, or is not `Serializable`.',
  explanation:
    'The provider looks entities up by their id, so two ids with equal parts have to be equal. Before Jakarta Persistence 3.2 the class also had to be `Serializable`, which is reported for `javax.persistence` only. A record has both methods.',
  prevents: ['Composite-id class does not override equals()', 'Composite-id class must implement Serializable'],
  example: {
    kind: 'java',
    source: `
      @Embeddable [-class BayId { int aisle; int bay; }-]{+record BayId(int aisle, int bay) {}+}
      @Entity class Bay { @EmbeddedId BayId id; }`,
  },

  entity(entity, { model: { catalog }, report }) {
    const classId = entity.mapping.idClass?.classId;
    const key =
      classId === undefined ? entity.own.find(({ mapping }) => mapping.id)?.embeddable : catalog.mappingOfClass(classId, entity.mapping);
    const source = key?.source;
    if (!key || source?.language !== 'java') return;
    const lacking = ['equals', 'hashCode'].filter((method) => catalog.hasMethod(source.id, method) === false);
    if (lacking.length > 0) {
      report({
        site: source.nameSite,
        message: `The id class ${key.name} lacks ${lacking.join(' and ')}, so equal ids do not count as equal in maps and caches. Add both.`,
      });
    } else if (catalog.descendsFrom(source.id, 'Serializable') === false) {
      report({
        site: source.nameSite,
        variant: 'serializable',
        message: `The id class ${key.name} is not Serializable, which providers before Jakarta Persistence 3.2 demand. Implement it.`,
      });
    }
  },
};
