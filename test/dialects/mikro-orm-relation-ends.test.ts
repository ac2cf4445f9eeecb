import { itAgreesWithTheOrm } from '../real-orm/variations';

itAgreesWithTheOrm('mikro-orm', 'MikroORM: relation ends', [
  ['many-to-many that names itself', `
    entity A { id; @ManyToMany(() => A, (a) => a.peers) peers = new Collection<A>(this); }`, 'error mapped-by-both-sides: peers'],
  ['one-to-many with options only', `
    entity B { id; @ManyToOne(() => A) a!: any; }
    entity A { id; @OneToMany({ entity: () => B } as any) bs = new Collection<B>(this); }`,
    'error missing-mapped-by: @OneToMany({ entity: () => B } as any)'],
  ['one-to-many with inversedBy', `
    entity B { id; @ManyToOne(() => A) a!: any; }
    entity A { id; @OneToMany({ entity: () => B, inversedBy: 'a' } as any) bs = new Collection<B>(this); }`,
    "error missing-mapped-by: @OneToMany({ entity: () => B, inversedBy: 'a' } as any)"],
  ['options in place of mappedBy', `
    entity B { id; @ManyToOne(() => A) a!: any; }
    entity A { id; @OneToMany(() => B, { mappedBy: 'a' } as any) bs = new Collection<B>(this); }`,
    "error invalid-option: { mappedBy: 'a' }"],
  ['many-to-many with options second', `
    entity B { id; }
    entity A { id; @ManyToMany(() => B, { owner: true } as any) bs = new Collection<B>(this); }`, 'error invalid-option: { owner: true }'],
  ['misspelt inversedBy', `
    entity B { id; @OneToMany(() => A, 'b') all = new Collection<A>(this); }
    entity A { id; @ManyToOne(() => B, { inversedBy: 'al' as any }) b!: B; }`, 'error mapped-by-unknown: al'],
  ['mappedBy an undecorated member', `
    entity B { id; a!: A; }
    entity A { id; @OneToMany(() => B, (b) => b.a) bs = new Collection<B>(this); }`, 'error mapped-by-unknown: a'],
  ['mappedBy goes on to the key', `
    entity B { id; @ManyToOne(() => A) a!: any; }
    entity A { id; @OneToMany(() => B, (b) => b.a.id) bs = new Collection<B>(this); }`, 'error mapped-by-unknown: a.id'],
  ['mappedBy a column name', `
    entity B { id; @ManyToOne(() => A) a!: any; }
    entity A { id; @OneToMany(() => B, 'a_id' as any) bs = new Collection<B>(this); }`, 'error mapped-by-unknown: a_id'],
  ['mappedBy a formula', `
    entity B { id; @Formula('1') a!: number; }
    entity A { id; @OneToMany(() => B, 'a') bs = new Collection<B>(this); }`, 'error mapped-by-not-association: a'],
  ['inversedBy a scalar', `
    entity B { id; @Property() n!: number; }
    entity A { id; @ManyToOne(() => B, { inversedBy: 'n' }) b!: B; }`, 'error mapped-by-not-association: n'],
  ["inversedBy another entity's collection", `
    entity C { id; @ManyToOne(() => B) b!: any; }
    entity B { id; @OneToMany(() => C, 'b') cs = new Collection<C>(this); }
    entity A { id; @ManyToOne(() => B, { inversedBy: 'cs' }) b!: B; }`, 'error mapped-by-wrong-type: cs'],
  ['inherited collection whose owner points at the base entity', `
    entity B { id; @ManyToOne(() => A) a!: any; }
    entity A { id; @OneToMany(() => B, 'a') bs = new Collection<B>(this); }
    entity C extends A {}`, 'error mapped-by-wrong-type: a'],
  ['collection in a base, owner points at one subclass', `
    entity B { id; @ManyToOne(() => A) a!: any; }
    export abstract class Base { id; @OneToMany(() => B, 'a') bs = new Collection<B>(this); }
    entity A extends Base {}
    entity C extends Base {}`, 'error mapped-by-wrong-type: a'],
  ['collection in a base with one subclass', `
    entity B { id; @ManyToOne(() => A) a!: any; }
    export abstract class Base { id; @OneToMany(() => B, 'a') bs = new Collection<B>(this); }
    entity A extends Base {}`],
  ['many-to-many against a many-to-one', `
    entity B { id; @ManyToOne(() => A) a!: any; }
    entity A { id; @ManyToMany(() => B, 'a') bs = new Collection<B>(this); }`, 'error inverse-kind-mismatch: a'],
  ['one-to-one against a many-to-one', `
    entity B { id; @ManyToOne(() => A) a!: any; }
    entity A { id; @OneToOne(() => B, 'a') b!: B; }`, 'error inverse-kind-mismatch: a'],
  ['one-to-many against a many-to-many', `
    entity B { id; @ManyToMany(() => A) as = new Collection<A>(this); }
    entity A { id; @OneToMany(() => B, 'as') bs = new Collection<B>(this); }`, 'error inverse-kind-mismatch: as'],
  ['two one-to-manys', `
    entity B { id; @OneToMany(() => A, 'bs') as = new Collection<A>(this); }
    entity A { id; @OneToMany(() => B, 'as') bs = new Collection<B>(this); }`, 'error mapped-by-both-sides: as'],
  ['self one-to-many names itself', `
    entity A { id; @ManyToOne(() => A, { nullable: true }) up?: A; @OneToMany(() => A, 'kids') kids = new Collection<A>(this); }`,
    'error mapped-by-both-sides: kids'],
  ['inversedBy against a bare end', `
    entity B { id; @ManyToMany(() => A) as = new Collection<A>(this); }
    entity A { id; @ManyToMany({ entity: () => B, inversedBy: 'as' }) bs = new Collection<B>(this); }`, 'error both-sides-owning: as'],
  ['two owning one-to-ones', `
    entity B { id; @OneToOne(() => A, (a) => a.b, { owner: true }) a!: any; }
    entity A { id; @OneToOne(() => B, (b) => b.a, { owner: true }) b!: B; }`, 'error both-sides-owning: a'],
  ['two inverse one-to-ones', `
    entity B { id; @OneToOne(() => A, (a) => a.b) a!: any; }
    entity A { id; @OneToOne(() => B, (b) => b.a) b!: B; }`, 'error mapped-by-both-sides: a'],
  ['two inverse many-to-manys', `
    entity B { id; @ManyToMany({ entity: () => A, mappedBy: 'bs' }) as = new Collection<A>(this); }
    entity A { id; @ManyToMany(() => B, (b) => b.as) bs = new Collection<B>(this); }`, 'error mapped-by-both-sides: as'],
  ['inversedBy and mappedBy on one many-to-many', `
    entity B { id; @ManyToMany(() => A, 'bs') as = new Collection<A>(this); }
    entity A { id; @ManyToMany(() => B, 'as', { inversedBy: 'as' }) bs = new Collection<B>(this); }`, 'error mapped-by-both-sides: as'],
  ['options second on a one-to-one', `
    entity B { id; @OneToOne(() => A, { mappedBy: 'b' }) a?: any; }
    entity A { id; @OneToOne(() => B, { inversedBy: 'a' }) b!: B; }`],
  ['unlinked one-to-ones', `
    entity Desk { id; @OneToOne(() => Clerk) clerk!: any; }
    entity Clerk { id; @OneToOne(() => Desk, { nullable: true }) desk?: Desk; }`,
    'warning missing-mapped-by: @OneToOne(() => Desk, { nullable: true })'],
  ['unlinked many-to-manys with owner', `
    entity Tag { id; @ManyToMany(() => Post) posts = new Collection<Post>(this); }
    entity Post { id; @ManyToMany({ entity: () => Tag, owner: true }) tags = new Collection<Tag>(this); }`,
    'warning missing-mapped-by: @ManyToMany({ entity: () => Tag, owner: true })'],
  ['unlinked many-to-manys of compound classes', `
    entity BlogPost { id; @ManyToMany(() => BlogTag) tags = new Collection<BlogTag>(this); }
    entity BlogTag { id; @ManyToMany(() => BlogPost) posts = new Collection<BlogPost>(this); }`,
    'warning missing-mapped-by: @ManyToMany(() => BlogPost)'],
  ['independent many-to-manys', `
    entity User { id; @ManyToMany(() => Post) bookmarks = new Collection<Post>(this); }
    entity Post { id; @ManyToMany(() => User) reviewers = new Collection<User>(this); }`],
  ['independent many-to-manys, both qualified', `
    entity User { id; @ManyToMany(() => Post) savedPosts = new Collection<Post>(this); }
    entity Post { id; @ManyToMany(() => User) mentionedUsers = new Collection<User>(this); }`],
  ['crossed pairs', `
    entity G { id; @ManyToOne(() => C, { inversedBy: 'home' }) host!: any; @ManyToOne(() => C, { inversedBy: 'away' }) guest!: any; }
    entity C { id;
      @OneToMany(() => G, 'host') home = new Collection<G>(this);
      @OneToMany(() => G, 'host') away = new Collection<G>(this);
    }`, 'warning inverse-mismatch: host'],
  ["owner claims another's collection", `
    entity G { id; @ManyToOne(() => C, { inversedBy: 'home' }) host!: any; @ManyToOne(() => C, { inversedBy: 'home' }) guest!: any; }
    entity C { id;
      @OneToMany(() => G, 'host') home = new Collection<G>(this);
      @OneToMany(() => G, 'guest') away = new Collection<G>(this);
    }`, 'warning inverse-mismatch: home'],
  ['both ends own with a pivot table', `
    entity Tag { id; @ManyToMany({ entity: () => Post, pivotTable: 'post_tag' }) posts = new Collection<Post>(this); }
    entity Post { id; @ManyToMany({ entity: () => Tag, pivotTable: 'post_tag' }) tags = new Collection<Tag>(this); }`,
    "warning missing-mapped-by: @ManyToMany({ entity: () => Tag, pivotTable: 'post_tag' })"],
  ['unlinked self many-to-manys', `
    entity User { id;
      @ManyToMany(() => User) followers = new Collection<User>(this);
      @ManyToMany(() => User) following = new Collection<User>(this);
    }`, 'warning missing-mapped-by: @ManyToMany(() => User)'],
  ['unlinked one-to-ones of compound classes', `
    entity User { id; @OneToOne(() => UserProfile, { nullable: true }) profile?: any; }
    entity UserProfile { id; @OneToOne(() => User) user!: User; }`, 'warning missing-mapped-by: @OneToOne(() => User)'],
  ['two one-to-ones by role', `
    entity Team { id; @OneToOne(() => Player, { nullable: true }) captain?: any; }
    entity Player { id; @OneToOne(() => Team, { nullable: true }) coaches?: Team; }`],
  ['transient pair with a stated column', `
    entity B { id; }
    entity A { id;
      @ManyToOne(() => B, { persist: false, fieldName: 'k' }) b!: B;
      @Property({ persist: false, fieldName: 'k' }) key!: number;
    }`, 'warning column-never-written: false'],
]);
