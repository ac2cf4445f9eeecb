import { isPartOfId } from '../../model/entity';
import { siteOf } from '../../syntax/site';
import { fix, type Rule } from '../rule';
import { pathsOf } from '../shared/columns';
import { indexesOf } from '../shared/indexes';
import { quoted } from '../shared/respelling';

export const indexWithoutColumns: Rule = {
  id: 'index-without-columns',
  severity: 'error',
  families: ['typeorm'],
  summary: 'An index on a class lists no columns.',
  explanation:
    'On a class, `@Index` needs the list of properties after its name; an options object in that place is taken for the list. Only an index that is created elsewhere, with `synchronize: false`, may leave it out.',
  prevents: ['TypeError: this.givenColumnNames is not a function'],
  example: {
    kind: 'typeorm',
    source: `
      @Entity() @Index('ix_digits', {+['digits'], +}{ unique: true })
      class Barcode {
        @PrimaryGeneratedColumn() id!: number;
        @Column() digits!: string;
      }`,
  },

  entity(entity, context) {
    for (const {
      index: { marker, parts, unmanaged, name },
    } of indexesOf(entity)) {
      if (parts || unmanaged || marker.form === 'indirect') continue;
      const columns = pathsOf(entity.attributes, (attribute) => attribute.kind === 'basic' && !isPartOfId(attribute));
      const mentioned = columns.filter((path) => name?.value?.toLowerCase().replaceAll('_', '').includes(path.toLowerCase()));
      const hasEmptyList = marker.positional > (name ? 1 : 0);
      const lists = mentioned.length > 0 ? [mentioned] : columns.slice(0, 3).map((path) => [path]);
      context.report({
        site: marker,
        message: `This @${marker.name} on ${entity.name} lists no columns, so TypeORM cannot build it and refuses to start. List the properties that it covers.`,
        fixes:
          marker.form === 'annotation'
            ? lists.map((value) =>
                fix(`Cover ${quoted(value)}`, [
                  { op: hasEmptyList ? 'replaceArgument' : 'insertArgument', at: siteOf(marker), index: name ? 1 : 0, value },
                ]),
              )
            : [],
      });
    }
  },
};
