import type { Change } from '../../model/dialect';
import type { Attribute } from '../../model/entity';
import type { Marker } from '../../model/facts';
import { fix, type Rule } from '../rule';
import { noteOn } from '../shared/ends';

function generatedOver({ declaredIn, name }: Attribute): { method: string; marker: Marker }[] {
  return declaredIn.source?.generatedMethods?.filter(({ fields }) => fields.includes(name)) ?? [];
}

export const recursiveLombokMethod: Rule = {
  id: 'recursive-lombok-method',
  severity: 'info',
  families: ['jpa', 'hbm'],
  summary: "Lombok's `toString` or `hashCode` covers both ends of an association.",
  explanation:
    'Each end prints or hashes the other, so the call never returns. `@Data` generates both methods. Exclude one end with `@ToString.Exclude` and `@EqualsAndHashCode.Exclude`.',
  prevents: ['java.lang.StackOverflowError'],
  example: {
    kind: 'java',
    source: `
      @Entity @ToString class Choir {
        @Id Long id;
        @OneToMany(mappedBy = "choir") {+@ToString.Exclude +}Set<Singer> singers;
      }
      @Entity @ToString class Singer { @Id Long id; @ManyToOne Choir choir; }`,
  },

  association(attribute, context) {
    const own = attribute.association.owning === false ? generatedOver(attribute) : [];
    const end = own.length > 0 ? context.endOf(attribute) : undefined;
    if (end?.kind !== 'paired') return;
    const methods = own.map(({ method }) => method).filter((method) => generatedOver(end.other).some((other) => other.method === method));
    if (methods.length === 0) return;
    const exclusion = (method: string): string => (method === 'toString' ? 'ToString.Exclude' : 'EqualsAndHashCode.Exclude');
    const edits: Change =
      attribute.mapping.form === 'member' && attribute.mapping.access !== 'property'
        ? methods.map((method) => ({
            op: 'annotate',
            at: attribute.mapping.site,
            annotation: { reference: { name: exclusion(method), module: 'lombok' }, args: [] },
          }))
        : undefined;
    context.report({
      site: attribute.mapping.nameSite,
      message: `The generated ${methods.join(' and ')} of ${attribute.entity.name} and ${end.other.entity.name} call each other through '${attribute.name}' and '${end.other.name}', and overflow the stack. Exclude one end.`,
      related: [noteOn(end.other, 'is included too.')],
      fixes: [fix(`Exclude '${attribute.name}'`, edits)],
    });
  },
};
