import { factAt, type Fact } from '../../model/facts';
import type { IndexMapping } from '../../model/mapping';
import type { Slot } from '../../symbols/values';
import { allNamed, nonEmpty, type Annotation } from '../common/options';

/** `member` is the attribute that the decorators stand on, if they stand on one. */
export function readIndexes(annotations: readonly Annotation[], member?: Fact<string>): IndexMapping[] {
  return allNamed(annotations, 'Index', 'Unique', 'ForeignKey').flatMap((annotation): IndexMapping[] => {
    const { marker, name: kind } = annotation;
    const [first, second] = [annotation.argument(0), annotation.argument(1)];
    if (kind === 'ForeignKey') {
      const [target, referenced] = [annotation.target(first), member ? second : annotation.argument(2)];
      const references = target && { target, parts: referenced ? readParts(annotation, referenced) : [] };
      return [
        {
          marker,
          unique: false,
          by: 'attribute',
          parts: member || !second ? [] : readParts(annotation, second),
          foreign: true,
          references,
        },
      ];
    }
    const isNamed =
      first?.value.kind === 'text' ||
      (first !== undefined && second !== undefined && first.value.kind !== 'list' && first.value.kind !== 'function');
    const list = (isNamed ? second : first) ?? annotation.slot('columns');
    return [
      {
        marker,
        name: isNamed ? annotation.textOf(first) : annotation.has('name') ? annotation.text('name') : undefined,
        unique: kind === 'Unique' || (annotation.slot('unique') !== undefined && annotation.flag('unique')?.value !== false),
        by: 'attribute',
        parts: member ? [member] : list && nonEmpty(readParts(annotation, list)),
        unmanaged: annotation.slot('synchronize') !== undefined && annotation.flag('synchronize')?.value !== true,
      },
    ];
  });
}

function readParts(annotation: Annotation, list: Slot): Fact<string>[] {
  const selection = annotation.selection(list);
  const { value } = selection;
  if (value.kind === 'record')
    return value.fields.map(({ key, entry }) =>
      factAt(key, annotation.place({ value: { ...value, ...entry, kind: 'unknown' }, at: list.at })),
    );
  const parts = (annotation.items(selection) ?? []).flatMap((item) => annotation.pathFact(item) ?? []);
  return parts.map((part) => (part.value === part.value?.trim() ? part : factAt(part.value?.trim(), part)));
}
