import { itAgreesWithTheOrm, itFinds } from '../real-orm/variations';

itAgreesWithTheOrm('mikro-orm', 'MikroORM: names', [
  ['relation and key scalar', `
    entity B { id; }
    entity A { id; @ManyToOne(() => B) owner!: B; @Property() ownerId!: number; }`, 'error repeated-column: ownerId'],
  ['relation and a key part on one column', `
    entity B { id; }
    entity A { @PrimaryKey() ownerId!: number; @OneToOne(() => B) owner!: B; }`, 'error repeated-column: owner'],
  ['relation to a named key', `
    entity B { @PrimaryKey() code!: string; }
    entity A { id; @ManyToOne(() => B) b!: B; @Property() bCode!: string; }`, 'error repeated-column: bCode'],
  ['id scalar beside a relation to a named key', `
    entity B { @PrimaryKey() code!: string; }
    entity A { id; @ManyToOne(() => B) b!: B; @Property() bId!: string; }`],
  ['camel and snake property', `
    entity A { id; @Property() firstName!: string; @Property() first_name!: string; }`,
    'error repeated-column: first_name'],
  ['name option', `
    entity A { id; @Property({ name: 'x' }) a!: string; @Enum({ items: ['a'], fieldName: 'x' }) b!: string; }`,
    'error repeated-column: x'],
  ['name option on a relation', `
    entity B { id; }
    entity A { id; @ManyToOne(() => B, { name: 'x' }) a!: B; @Property() x!: string; }`, 'error repeated-column: x'],
  ['name option on a key', `entity A { @PrimaryKey({ name: 'x' }) id!: number; @Property() x!: string; }`, 'error repeated-column: x'],
  ['two relations on one column', `
    entity B { id; }
    entity A { id; @ManyToOne(() => B, { joinColumn: 'x' }) a!: B; @ManyToOne(() => B, { fieldName: 'x' }) b!: B; }`,
    'error repeated-column: x'],
  ['embedded column meets a property', `
    @Embeddable() export class N { @Property() first!: string; }
    entity A { id; @Embedded(() => N) name!: N; @Property() nameFirst!: string; }`, 'error repeated-column: nameFirst'],
  ['one prefix twice', `
    @Embeddable() export class N { @Property() first!: string; }
    entity A { id; @Embedded(() => N, { prefix: 'p_' }) a!: N; @Embedded({ entity: () => N, prefix: 'p_' }) b!: N; }`,
    'error repeated-column: b'],
  ["unprefixed part has a property's name", `
    @Embeddable() export class N { @Property() first!: string; }
    entity A { id; @Embedded(() => N, { prefix: false }) a!: N; @Property() first!: string; }`, 'error repeated-column: first'],
  ['objects need no prefix', `
    @Embeddable() export class N { @Property() first!: string; }
    entity A { id;
      @Embedded(() => N, { object: true, prefix: false }) a!: N;
      @Embedded(() => N, { array: true }) b: N[] = [];
      @Property() first!: string;
    }`],
  ['columns differ only in case', `
    import { MikroORM } from '@mikro-orm/sqlite';
    entity A { id; @Property({ fieldName: 'Code' }) a!: string; @Property() code!: string; }`, 'error repeated-column: code'],
  ["subclass column meets the root's", `
    @Entity({ discriminatorColumn: 'kind' }) export class A { id; @Property() x!: string; }
    entity B extends A { @Property({ fieldName: 'x' }) y!: string; }`, 'error repeated-column: x'],
  ['column meets the discriminator', `
    @Entity({ discriminatorColumn: 'kind' }) export class A { id; @Property({ fieldName: 'kind' }) sort!: string; }
    entity B extends A {}`, 'error repeated-column: kind'],
  ['siblings on one column', `
    @Entity({ discriminatorColumn: 'kind', abstract: true }) export class A { id; }
    entity B extends A { @Property({ fieldName: 'x' }) b!: string; }
    entity C extends A { @Property({ fieldName: 'x' }) c!: string; }`],
  ['hidden mirror', `
    entity B { id; }
    entity A { id;
      @ManyToOne(() => B, { persist: false }) b!: B;
      @Property() bId!: number;
      @Property({ persist: false }) get label(): string { return ''; }
    }`],
  ["formula under a column's name", `
    entity A { id;
      @Property() n!: number;
      @Formula('n * 2') twice?: number;
      @Property({ name: 'label' }) getLabel(): string { return ''; }
    }`],
  ['default tables collide', `
    entity HtmlPage { id; }
    @Entity({ collection: 'html_page' }) export class Page { id; }`, 'error duplicate-table: html_page'],
  ['subclass repeats the table without a discriminator', `
    @Entity({ tableName: 't' }) export class A { id; }
    @Entity({ tableName: 't' }) export class B extends A {}`, 'error duplicate-table: t'],
  ['subclass inherits a stated table', `
    @Entity({ tableName: 't' }) export class A { id; }
    entity B extends A {}`],
  ["subclasses inherit an abstract base's table", `
    @Entity({ tableName: 't', abstract: true }) export class A { id; }
    entity B extends A {}
    entity C extends A {}`],
  ['one class name twice', {
    'a/user.ts': `@Entity({ tableName: 'a' }) export class User { id; }`,
    'b/user.ts': `@Entity({ tableName: 'b' }) export class User { id; }`,
  }, 'warning duplicate-entity-name: User'],
  ['default pivot meets an entity', `
    entity Tag { id; }
    entity Post { id; @ManyToMany(() => Tag) tags = new Collection<Tag>(this); }
    entity PostTags { id; }`, 'warning duplicate-table: tags'],
  ["stated pivot is an entity's table", `
    entity Tag { id; }
    entity Post { id; @ManyToMany({ entity: () => Tag, pivotEntity: () => PostTags }) tags = new Collection<Tag>(this); }
    entity PostTags { @ManyToOne(() => Post, { primary: true }) post!: Post; @ManyToOne(() => Tag, { primary: true }) tag!: Tag; }`],
  ["pivot table names an unrelated entity's table", `
    entity Tag { id; }
    entity Post { id; @ManyToMany({ entity: () => Tag, pivotTable: 'tag' }) tags = new Collection<Tag>(this); }`,
    'warning duplicate-table: tag'],
  ['one pivot for two owners', `
    entity Tag { id; }
    entity Post { id;
      @ManyToMany({ entity: () => Tag, pivotTable: 'p' }) tags = new Collection<Tag>(this);
      @ManyToMany({ entity: () => Tag, pivotTable: 'p' }) hidden = new Collection<Tag>(this);
    }`, 'warning duplicate-table: p'],
  ['nested embeddables meet', `
    @Embeddable() export class G { @Property() lat!: number; }
    @Embeddable() export class P { @Embedded(() => G) geo!: G; @Property() geoLat!: number; }
    entity A { id; @Embedded(() => P) p!: P; }`, 'error repeated-column: geoLat'],
  ['relation inside an embeddable', `
    entity U { id; }
    @Embeddable() export class By { @ManyToOne(() => U) user!: U; }
    entity A { id; @Embedded(() => By) made!: By; @Embedded(() => By, { nullable: true }) changed?: By; }`],
  ['optional embedded value of optional parts', `
    @Embeddable() export class N { @Property({ nullable: true }) n?: string; }
    entity A { id; @Embedded(() => N) n?: N; }`],
  ['subclasses narrow the pair', `
    @Entity({ discriminatorColumn: 'k', abstract: true }) export class A { id; @OneToMany(() => X, 'a') xs = new Collection<X>(this); }
    entity B extends A {}
    entity C extends A {}
    entity X { id; @ManyToOne(() => B) a!: B; }`],
  ['mappedBy exists only on a subclass of the target', `
    entity U { id; @OneToMany(() => A, 'u' as any) as = new Collection<A>(this); }
    entity A { id; }
    entity B extends A { @ManyToOne(() => U) u!: U; }`, 'error mapped-by-unknown: u'],
  ['mappedBy on a single-table subclass of the target', `
    entity U { id; @OneToMany(() => A, 'u' as any) as = new Collection<A>(this); }
    @Entity({ discriminatorColumn: 'k' }) export class A { id; }
    entity B extends A { @ManyToOne(() => U) u!: U; }`],
  ['shared tenant column', `
    entity B { @PrimaryKey() tenant!: number; @PrimaryKey() id!: number; }
    entity A { @PrimaryKey() tenant!: number; @PrimaryKey() id!: number; @ManyToOne(() => B, { joinColumns: ['tenant', 'b_id'] }) b!: B; }`],
  ['key-mapped relation', `
    entity B { id; }
    entity A { id; @ManyToOne(() => B, { mapToPk: true }) b!: number; }`],
  ['key that is a relation to a relation', `
    entity C { id; }
    entity B { @OneToOne(() => C, { primary: true }) c!: C; }
    entity A { id; @ManyToOne(() => B, { joinColumn: 'b' }) b!: B; }`],
  ['one table in two schemas', `
    @Entity({ tableName: 'a.t', expression: 'select 1' }) export class V { @Property() n!: number; }
    @Entity({ tableName: 't' }) export class B { id; }`],
  ['wildcard schema', `
    @Entity({ tableName: 't', schema: '*' }) export class A { id; }
    @Entity({ tableName: 't', schema: '*' }) export class B { id; }`],
]);

itFinds('mikro-orm', 'MikroORM: names, beyond what SQLite can judge', [
  ['pivot columns of one name', `
    entity Tag { id; }
    entity Post { id; @ManyToMany({ entity: () => Tag, joinColumn: 'k', inverseJoinColumn: 'k' }) tags = new Collection<Tag>(this); }`,
    'error repeated-column: k'],
]);
