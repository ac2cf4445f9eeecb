import { annotationOfKind, classCode, options, selectorCode } from '../../dialects/common/spelling';
import { together } from '../../model/changes';
import type { Change } from '../../model/dialect';
import type { Code } from '../../syntax/edits';
import { addMember, pairOwner, type Inverse } from './new-inverse';

/** For a target that annotations or decorators map. */
export function codeInverse(inverse: Inverse): Change {
  const { target, kind } = inverse;
  const [annotated] = target.dialect.spelling.annotate(target.mapping, annotationOfKind[kind], ...argumentsFor(inverse)) ?? [];
  if (annotated?.op !== 'annotate') return undefined;
  const usesAccessors = target.attributes.some(({ mapping }) => mapping.access === 'property' && mapping.markers.length > 0);
  return together(addMember(inverse, [annotated.annotation], usesAccessors), pairOwner(inverse));
}

function argumentsFor({ owner, target, kind }: Inverse): Code[] {
  const { family, title } = target.dialect;
  if (family === 'mikro-orm' && kind === 'one-to-one') return [options({ entity: classCode(owner.entity), mappedBy: selectorCode(owner) })];
  if (family !== 'jpa') return [classCode(owner.entity), selectorCode(owner)];
  if (target.mapping.language === 'java') return [options({ mappedBy: owner.path })];
  return [options({ targetEntity: title === 'jspa' ? owner.entity.name : classCode(owner.entity), mappedBy: owner.path })];
}
