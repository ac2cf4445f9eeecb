import { fullName, isAssociation, isKindOf, rootOf } from '../../model/entity';
import { sameName } from '../../model/layout';
import type { Rule } from '../rule';
import { columnsOf } from '../shared/columns';
import { noteOn } from '../shared/ends';

export const sharedSiblingCollections: Rule = {
  id: 'shared-sibling-collections',
  severity: 'warning',
  families: ['jpa'],
  summary: 'Two collections of sibling subclasses share one foreign key, and the discriminator is not forced.',
  explanation: `
    Hibernate before version 6 loads a collection by its foreign key alone, so each of the two gets the rows of both subclasses. Put
    \`@DiscriminatorOptions(force = true)\` on the root, or restrict each collection with \`@SQLRestriction\`.`,
  prevents: ['WrongClassException: Object with id was not of the specified subclass'],
  example: {
    kind: 'java',
    source: `
      import javax.persistence.*;

      @Entity class Farm {
        @Id Long id;
        @OneToMany(mappedBy = "farm") Set<Cow> cows;
        @OneToMany(mappedBy = "farm") Set<Hen> hens;
      }
      @Entity {+@DiscriminatorOptions(force = true) +}abstract class Animal {
        @Id Long id;
        @ManyToOne Farm farm;
      }
      @Entity class Cow extends Animal {}
      @Entity class Hen extends Animal {}`,
  },

  entity(entity, { model, report }) {
    const collections = entity.own
      .filter(({ kind, mapping }) => kind === 'one-to-many' && !mapping.collection?.filtered)
      .filter(isAssociation);
    const keyed = (collections.length > 1 ? collections : []).flatMap((attribute) => {
      const target = model.targetEntity(attribute);
      const owner = model.pairs.namedAssociation(attribute);
      const column = owner ? columnsOf(owner, model)[0]?.name : attribute.association.joinColumns?.[0]?.name?.value;
      const isShared =
        target?.parent &&
        target.strategy === 'single-table' &&
        !target.lineage.some(
          ({ forcesDiscriminator, markers }) => forcesDiscriminator ?? markers.some(({ name }) => /^(?:Where|SQLRestriction)$/.test(name)),
        );
      return isShared && column !== undefined ? [{ attribute, target, column }] : [];
    });
    for (const [index, { attribute, target, column }] of keyed.entries()) {
      const twin = keyed
        .slice(0, index)
        .find(
          (other) =>
            sameName(other.column, column) &&
            rootOf(other.target) === rootOf(target) &&
            !isKindOf(target, other.target) &&
            !isKindOf(other.target, target),
        );
      if (!twin) continue;
      report({
        site: attribute.mapping.nameSite,
        message: `${fullName(attribute)} and '${twin.attribute.name}' are both loaded by the column '${column}', so each gets the rows of the other's subclass too. Force the discriminator on ${rootOf(target).name}.`,
        related: [noteOn(twin.attribute, 'uses the same column.')],
      });
    }
  },
};
