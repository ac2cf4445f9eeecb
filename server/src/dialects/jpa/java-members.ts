import type { Access, SourceClass } from '../../model/mapping';
import { dottedName } from '../../symbols/java-names';
import { capitalise, propertyOfGetter } from '../../symbols/members';
import type { MemberDeclaration } from '../../syntax/declarations';
import type { AnnotatedClass, AnnotatedMember } from '../common/annotated';
import { named, type Annotation } from '../common/options';

/** A member that is persistent under some access type. */
export interface Candidate {
  readonly member: AnnotatedMember;
  readonly access: Access | undefined;
  readonly lacksSetter: boolean;
}

export function isMappingAnnotation({ name }: Annotation): boolean {
  return !name.startsWith('lombok.');
}

/** The fields and properties of a Java class, with the accessors that Lombok generates. */
export function javaCandidates({ members, annotations, declaration }: AnnotatedClass): Candidate[] {
  const methods = declaration?.members.filter(({ form }) => form === 'method') ?? [];
  const generates = (field: AnnotatedMember | undefined, accessor: string): boolean => {
    const own = field && named(field.annotations, `lombok.${accessor}`);
    const given = own ?? named(annotations, `lombok.${accessor}`, 'lombok.Data');
    return field !== undefined && given !== undefined && given.word('value')?.value !== 'none';
  };
  const fields = members.filter((member) => member.form === 'member' && member.declaration?.form === 'field');
  const lacksSetter = (name: string): boolean =>
    !methods.some((method) => method.parameterCount === 1 && method.name.toLowerCase() === `set${name}`.toLowerCase()) &&
    !generates(
      fields.find((field) => field.name === name),
      'Setter',
    );

  return members.flatMap((member): Candidate[] => {
    const { declaration: source } = member;
    if (member.form !== 'member' || !source) return [{ member, access: undefined, lacksSetter: false }];
    const own = member.annotations.filter(isMappingAnnotation);
    const isExplicit = named(own, 'Access', 'hibernate.AccessType', 'AttributeAccessor') !== undefined;
    if (source.form !== 'field') {
      const name = propertyOfGetter(source);
      return name === undefined
        ? []
        : [{ member: { ...member, name, annotations: own }, access: isExplicit ? undefined : 'property', lacksSetter: lacksSetter(name) }];
    }
    const field: Candidate[] = source.modifiers.includes('transient')
      ? []
      : [{ member: { ...member, annotations: own }, access: isExplicit ? undefined : 'field', lacksSetter: false }];
    const hasGetter = methods.some((method) => propertyOfGetter(method) === member.name);
    const generated = !hasGetter && generates(member, 'Getter');
    return generated ? [...field, { member: { ...member, annotations: [] }, access: 'property', lacksSetter: false }] : field;
  });
}

/** What the constructors and Lombok's annotations add to what is known of a Java class. */
export function withJavaFacts(source: SourceClass, { members, annotations, declaration }: AnnotatedClass): SourceClass {
  const constructors = declaration?.members.filter(({ form }) => form === 'constructor') ?? [];
  const fields = members.filter((member) => member.declaration?.form === 'field');
  const isRequired = ({ declaration: field, annotations: own }: AnnotatedMember): boolean =>
    !field?.initializer && (field?.modifiers.includes('final') === true || named(own, 'lombok.NonNull') !== undefined);
  const required = named(annotations, 'lombok.RequiredArgsConstructor');
  const everything = fields.length > 0 ? named(annotations, 'lombok.AllArgsConstructor') : undefined;
  const implied =
    constructors.length > 0 || required
      ? undefined
      : (named(annotations, 'lombok.Builder', 'lombok.SuperBuilder', 'lombok.Value') ??
        (fields.some(isRequired) ? named(annotations, 'lombok.Data') : undefined));
  const hasDefault =
    constructors.some((constructor) => constructor.parameterCount === 0 || isInstantiator(constructor)) ||
    named(annotations, 'lombok.NoArgsConstructor') !== undefined ||
    (required !== undefined && !fields.some(isRequired));
  const blocker = constructors[0]?.nameSite ?? (everything ?? required ?? (fields.length > 0 ? implied : undefined))?.marker;
  const generatedMethods = [
    generated('toString', 'ToString', annotations, fields, declaration?.members),
    generated('hashCode', 'EqualsAndHashCode', annotations, fields, declaration?.members),
  ];
  const hasFinalFields = fields.some((field) => !field.declaration?.initializer && field.declaration?.modifiers.includes('final'));
  return {
    ...source,
    hasFinalFields,
    lacksDefaultConstructor: hasDefault || source.form !== 'class' ? undefined : blocker,
    generatedMethods: generatedMethods.flat(),
  };
}

function isInstantiator({ annotations }: MemberDeclaration): boolean {
  return annotations.some(({ callee }) => dottedName(callee)?.endsWith('Instantiator'));
}

function generated(
  method: string,
  name: string,
  annotations: readonly Annotation[],
  fields: readonly AnnotatedMember[],
  members: readonly MemberDeclaration[] = [],
): NonNullable<SourceClass['generatedMethods']> {
  const annotation = named(annotations, `lombok.${name}`) ?? named(annotations, 'lombok.Data', 'lombok.Value');
  if (!annotation || members.some((member) => member.form === 'method' && member.name === method && member.parameterCount === 0)) return [];
  const listed = (key: string): (string | undefined)[] | undefined => annotation.texts(key)?.map(({ value }) => value);
  const [only, excluded = []] = [listed('of'), listed('exclude')];
  const isOptIn = annotation.slot('onlyExplicitlyIncluded') !== undefined && annotation.flag('onlyExplicitlyIncluded')?.value !== false;
  const read = fields.filter((field) => {
    const has = (option: string): boolean => named(field.annotations, `lombok.${name}.${capitalise(option)}`) !== undefined;
    return (
      has('include') ||
      (!isOptIn &&
        !has('exclude') &&
        !excluded.includes(field.name) &&
        !excluded.includes(undefined) &&
        (!only || only.includes(field.name)))
    );
  });
  return [{ method, marker: annotation.marker, fields: read.map((field) => field.name) }];
}
