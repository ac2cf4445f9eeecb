import assert from 'node:assert/strict';
import { impliedNames } from '../../server/src/features/hints/implied-names';
import { otherEndsIn } from '../../server/src/features/hints/other-ends';
import { projectOf } from '../support/fixtures';
import { root } from '../support/project';

/** Each hint after the word that it follows. */
function hintsIn(project, name = 'model.ts') {
  return impliedNames(project.analysis.engine, `${root}/${name}`).map(({ offset, label }) => `${/\S+$/.exec(project.files[name].slice(0, offset))[0]} «${label}»`);
}

function lensesIn(project, name = 'model.ts') {
  return otherEndsIn(project.analysis.engine, `${root}/${name}`).map(({ title, target }) => `${title} at ${project.textAt(target)}`);
}

describe('implied names', () => {
  it('shows tables, columns and join tables, unless written out or named like the member', async () => {
    const project = await projectOf('mikro-orm', `
      @Entity() class BookTag {
        @PrimaryKey() id: number;
        @Property() createdAt: Date;
        @Property({ fieldName: 'label' }) shortName: string;
        @ManyToOne(() => Shelf) shelf: Shelf;
        @ManyToMany(() => Shelf) seenOn = new Collection<Shelf>(this);
        @ManyToMany(() => Shelf, undefined, { pivotTable: 'kept' }) keptOn = new Collection<Shelf>(this);
      }
      @Entity({ tableName: 'shelves' }) class Shelf { @PrimaryKey() id: number; @OneToMany(() => BookTag, 'shelf') bookTags = new Collection<BookTag>(this); }`);
    assert.deepEqual(hintsIn(project), [
      'BookTag «table: book_tag»',
      'Date; «column: created_at»',
      'Shelf; «column: shelf_id»',
      'Collection<Shelf>(this); «join table: book_tag_seen_on»',
    ]);
  });

  it('shows nothing that is unknown', async () => {
    const project = await projectOf('typeorm', `import { NAME, Other, Magic } from 'library';
      @Entity(NAME) class A { @PrimaryColumn() id: number; @Column({ name: NAME }) a: string; @ManyToOne(() => Other) b: Other; @Magic() @ManyToOne(() => A) c: A; }`);
    assert.deepEqual(hintsIn(project), []);
  });

  it('shows a shared member\'s name only when its uses agree', async () => {
    const project = await projectOf('typeorm', `
      class Place { @Column() city: string; }
      class Base { @PrimaryColumn() id: number; @ManyToOne(() => A) up: A; }
      @Entity('a') class A extends Base { @Column(() => Place) home: Place; }
      @Entity('b') class B extends Base { @Column(() => Place) work: Place; }`);
    assert.deepEqual(hintsIn(project), ['A; «column: upId»', 'Place; «column: homeCity»', 'Place; «column: workCity»']);
  });

  it('stands outside the quotes in XML, and on the members that XML leaves to the defaults', async () => {
    const project = await projectOf('java', {
      'A.java': 'class A { Long id; A up; @ManyToOne A down; }',
      'orm.xml': '<entity-mappings><entity class="A"><attributes><id name="id"/><many-to-one name="up">\n</many-to-one></attributes></entity></entity-mappings>',
    });
    assert.deepEqual(hintsIn(project, 'orm.xml'), ['name="up" «column: up_id»']);
    assert.deepEqual(hintsIn(project, 'A.java'), ['down; «column: down_id»']);
  });
});

describe('other ends', () => {
  it('leads from each end to the other, and nowhere from a one-way association', async () => {
    const project = await projectOf('typeorm', `
      @Entity() class A { @PrimaryColumn() id: number; @OneToMany(() => B, (b) => b.owner) items: B[]; @ManyToOne(() => B) best: B; }
      @Entity() class B { @PrimaryColumn() id: number; @ManyToOne(() => A) owner: A; }`);
    assert.deepEqual(lensesIn(project), ['Owning side: B.owner at owner', 'Inverse side: A.items at items']);
  });
});
