import { fullName, isAssociation } from '../../model/entity';
import { sameSite, type Site } from '../../syntax/site';
import type { Workspace } from '../hover/hover';
import { oneLine } from '../hover/markup';
import { declaredIn, usagesIn } from './declared';

export interface OtherEnd {
  /** The association in this file. */
  readonly site: Site;
  readonly title: string;
  readonly target: Site;
}

/** An association of a base class or embeddable can have another end in each entity, and gets the first few. */
export function otherEndsIn(workspace: Workspace, file: string): OtherEnd[] {
  return declaredIn(usagesIn(workspace, file), file).flatMap(({ site, occurrences }) => {
    const ends: OtherEnd[] = [];
    for (const { attribute } of occurrences) {
      const other = isAssociation(attribute) ? workspace.model.pairs.otherEnd(attribute) : undefined;
      if (!other || ends.some(({ target }) => sameSite(target, other.mapping.nameSite))) continue;
      const { owning } = other.association;
      const role = owning === undefined || owning === attribute.association?.owning ? 'Other end' : owning ? 'Owning side' : 'Inverse side';
      ends.push({ site, title: oneLine(`${role}: ${fullName(other)}`), target: other.mapping.nameSite });
    }
    return ends;
  });
}
