import type { Access, AttributeMapping, ClassMapping } from './mapping';

/** Whether fields or getters are mapped where a class does not say: the place of the id decides. */
export function defaultAccess(lineage: readonly ClassMapping[]): Access | undefined {
  const mapped = lineage.filter(({ role, access }) => role !== 'plain' && !access);
  const ids = mapped.flatMap(({ attributes }) => attributes.filter(({ id }) => id));
  return ids.find(({ access }) => access === 'field')?.access ?? ids.find(({ access }) => access)?.access;
}

/** The side that all of a class's annotations stand on. */
export function annotatedSide({ attributes }: ClassMapping): Access | undefined {
  const sides = new Set(
    attributes.flatMap(({ access, markers, kind }) => (access && markers.length > 0 && kind !== 'transient' ? [access] : [])),
  );
  return sides.size === 1 ? [...sides][0] : undefined;
}

export interface Selection {
  readonly chosen: readonly AttributeMapping[];
  readonly passedOver: readonly AttributeMapping[];
}

export function selectByAccess({ attributes }: ClassMapping, access: Access): Selection {
  if (!attributes.some((attribute) => attribute.access)) return { chosen: attributes, passedOver: [] };
  const settled = new Set(attributes.filter((attribute) => !attribute.access).map(({ name }) => name));
  // Providers honour `@Transient` on either side often enough that it is never held against a member.
  const transient = new Set(attributes.filter(({ kind }) => kind === 'transient').map(({ name }) => name));
  const applies = (attribute: AttributeMapping): boolean =>
    !attribute.access || (attribute.access === access && !settled.has(attribute.name));
  return {
    chosen: attributes
      .filter(applies)
      .map((attribute) =>
        !attribute.marker && attribute.markers.length === 0 && transient.has(attribute.name)
          ? { ...attribute, kind: 'transient' }
          : attribute,
      ),
    passedOver: attributes.filter(
      (attribute) => !applies(attribute) && !settled.has(attribute.name) && attribute.markers.length > 0 && attribute.kind !== 'transient',
    ),
  };
}
