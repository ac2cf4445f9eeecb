import type { Fix } from '../../analysis/finding';
import { together } from '../../model/changes';
import type { Change } from '../../model/dialect';
import type { Attribute } from '../../model/entity';
import { siteOf } from '../../syntax/site';
import { fix } from '../rule';

/** Takes away the name of the other end, which leaves the attribute as the owner. */
export function oneWayFix({ mapping: { marker }, entity }: Attribute): Fix | undefined {
  const { spelling } = entity.dialect;
  const edits: Change =
    marker?.form === 'annotation' && marker.positional > 1
      ? [
          {
            op: 'replaceArgument',
            at: siteOf(marker),
            index: 1,
            value: { kind: 'reference', reference: { name: 'undefined', module: '' } },
          },
        ]
      : together(spelling.option(marker, 'inversedBy', undefined), spelling.option(marker, 'mappedBy', undefined));
  return fix('Make it one-way', edits);
}
