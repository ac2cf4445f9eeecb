import type { Change } from '../../model/dialect';
import { isToMany, type Association, type Entity } from '../../model/entity';
import type { AssociationKind } from '../../model/mapping';
import { capitalise } from '../../symbols/members';
import type { Edit, NewAnnotation, Reference } from '../../syntax/edits';

/** The end that is to be added to `target`. */
export interface Inverse {
  readonly owner: Association;
  readonly target: Entity;
  readonly kind: AssociationKind;
  readonly name: string;
}

/** Lets the owner name its new other end, in the ORMs where it does. */
export function pairOwner({ owner, target, name }: Inverse): Change {
  const { family, spelling } = owner.entity.dialect;
  if (family === 'jpa' || family === 'hbm' || owner.association.otherEnd?.value === name) return [];
  return spelling.pairWith(owner, { ...owner, entity: target, name, path: name }, 'owner');
}

/** The member in the target's class. With `accessors`, Java gets a getter, which takes the annotations, and a setter. */
export function addMember(inverse: Inverse, annotations: readonly NewAnnotation[], accessors: boolean): Change {
  const { owner, target, kind, name } = inverse;
  const [source, element] = [target.mapping.source, owner.entity.mapping.source?.reference];
  if (!source || !element || source.form !== 'class') return undefined;
  const add = (template: string, references: readonly Reference[], on: readonly NewAnnotation[]): Edit => ({
    op: 'addMember',
    at: source.site,
    place: 'last',
    annotations: on,
    code: { template, references },
  });
  const { collectionClass, opaqueType } = target.dialect.traits;
  if (source.language === 'typescript') {
    if (!isToMany(kind))
      return [opaqueType ? add(`${name}?: $1<$0>;`, [element, opaqueType], annotations) : add(`${name}?: $0;`, [element], annotations)];
    return [
      collectionClass
        ? add(`${name} = new $1<$0>(this);`, [element, collectionClass], annotations)
        : add(`${name}!: $0[];`, [element], annotations),
    ];
  }
  const references = [element, { name: 'Set', module: 'java.util' }, { name: 'HashSet', module: 'java.util' }];
  const type = isToMany(kind) ? '$1<$0>' : '$0';
  const field = add(`private ${type} ${name}${isToMany(kind) ? ' = new $2<>()' : ''};`, references, accessors ? [] : annotations);
  if (!accessors) return [field];
  const getter = add(`public ${type} get${capitalise(name)}() {\n\treturn ${name};\n}`, references, annotations);
  return [field, getter, add(`public void set${capitalise(name)}(${type} ${name}) {\n\tthis.${name} = ${name};\n}`, references, [])];
}
