import fc from 'fast-check';

const classNames = ['User', 'HTTPLog', 'order_line', 'A1Thing', 'OAuth2Token', 'Ünit', 'XMLFile3', 'Node$', 'IOStream', 'aB', 'Zone51Gate'];
const memberNames = ['firstName', 'URL', 'x_y', '$cash', 'a1B', 'naïve', 'isHTMLSafe', '_hidden', 'Upper', 'group', 'q', 'line2', 'two__bars', 'ref_ID', 'tail_'];
const statedNames = ['two words', 'Kebab-Case', 'select', 'snake_name', 'ALLCAPS', 'mixedCase', 'größe', 'semi;colon', '9lives', 'a--b'];

/** Writes one valid TypeORM model out of a stream of choices. */
class ModelWriter {
  private readonly uses = new Map();
  private readonly helpers = [];
  private readonly entities = [];

  /** Once the choices run out it takes the first, and simplest, of each. */
  constructor(private readonly choices) {}

  write() {
    for (let count = this.pick(1, 2, 3, 4); count > 0; count--) this.addEntity();
    for (const entity of this.entities) for (let count = this.pick(0, 1, 2); count > 0; count--) this.addRelation(entity);
    return [...this.helpers, ...this.entities].map(({ head, members }) => `${head} {\n${members.map((member) => `  ${member};\n`).join('')}}`).join('\n');
  }

  private pick(...options) {
    return options[(this.choices.next().value ?? 0) % options.length];
  }

  private fresh(pool) {
    const name = this.pick(...pool);
    const uses = this.uses.get(name) ?? 0;
    this.uses.set(name, uses + 1);
    return uses === 0 ? name : `${name}v${uses}`;
  }

  private maybeName() {
    return this.pick(false, true) ? this.fresh(statedNames) : undefined;
  }

  private column() {
    const options = { name: this.maybeName(), nullable: this.pick(undefined, true, false), unique: this.pick(undefined, undefined, true) };
    return `@Column(${JSON.stringify(options)}) ${this.fresh(memberNames)}: ${this.pick('string', 'number', 'Date')}`;
  }

  private embedded(depth) {
    const name = this.fresh(classNames);
    const members = [this.column(), ...(depth < 2 && this.pick(false, true) ? [this.embedded(depth + 1)] : [])];
    this.helpers.push({ head: `class ${name}`, members });
    const prefix = this.pick(undefined, false, '', this.fresh(statedNames), this.fresh(memberNames));
    return `@Column(() => ${name}, ${JSON.stringify({ prefix })}) ${this.fresh(memberNames)}: ${name}`;
  }

  private addEntity() {
    const name = this.fresh(classNames);
    const rank = this.entities.length;
    const keys = Array.from({ length: this.pick(1, 1, 2) }, () => this.fresh(memberNames));
    const decorators = keys.length > 1 ? ['PrimaryColumn('] : ['PrimaryGeneratedColumn(', "PrimaryGeneratedColumn('uuid', ", 'PrimaryColumn('];
    const ids = keys.map((key) => `@${this.pick(...decorators)}${JSON.stringify({ name: this.maybeName() })}) ${key}: number`);
    const base = this.pick(false, true) && this.fresh(classNames);
    if (base) this.helpers.push({ head: `abstract class ${base}`, members: [...ids, this.column(), ...this.pick([], [`@DeleteDateColumn() ${this.fresh(memberNames)}: Date`])] });
    const members = [...(base ? [] : ids), this.column(), ...(this.pick(false, true) ? [this.embedded(1)] : [])];
    const form = this.pick('plain', 'plain', 'hierarchy', 'tree');
    const extra = {
      plain: '',
      hierarchy: `@TableInheritance({ column: { type: 'varchar', name: '${this.fresh(statedNames)}' } })`,
      // TypeORM cannot build a closure table for a composite key.
      tree: `@Tree('${this.pick('materialized-path', 'nested-set', ...(keys.length === 1 ? ['closure-table'] : []))}')`,
    }[form];
    if (form === 'tree') members.push(`@TreeParent() ${this.fresh(memberNames)}: any`, `@TreeChildren() ${this.fresh(memberNames)}: any[]`);
    const table = JSON.stringify(this.maybeName()) ?? '';
    this.entities.push({ name, rank, keys, members, head: `@Entity(${table}) ${extra} export class ${name}${base ? ` extends ${base}` : ''}` });
    for (let count = form === 'hierarchy' ? this.pick(1, 2) : 0, parent = name; count > 0; count--) {
      const child = this.fresh(classNames);
      this.entities.push({ name: child, rank, keys, members: [this.pick(false, true) ? this.embedded(1) : this.column()], head: `@ChildEntity() export class ${child} extends ${parent}` });
      parent = this.pick(name, child);
    }
  }

  private joinColumns({ keys }) {
    return keys.map((key) => ({ name: this.fresh(statedNames), referencedColumnName: key }));
  }

  private addRelation(owner) {
    const target = this.pick(...this.entities);
    const [kind, inverseKind] = this.pick(['ManyToOne', 'OneToMany'], ['OneToOne', 'OneToOne'], ['ManyToMany', 'ManyToMany']);
    const [name, inverse] = [this.fresh(memberNames), this.pick(false, true) && this.fresh(memberNames)];
    // TypeORM refuses a ring of required relations, so those only point at earlier hierarchies.
    const mayBeRequired = kind !== 'ManyToMany' && target.rank < owner.rank;
    const options = {
      nullable: mayBeRequired ? this.pick(undefined, false) : undefined,
      onDelete: this.pick(undefined, 'CASCADE', 'RESTRICT'),
      createForeignKeyConstraints: this.pick(undefined, undefined, undefined, false),
    };
    const stated = this.pick(false, true) ? this.joinColumns(target) : undefined;
    let join = stated || kind === 'OneToOne' ? `@JoinColumn(${JSON.stringify(stated) ?? ''})` : '';
    if (kind === 'ManyToMany') {
      const joinColumns = this.pick(false, true) ? this.joinColumns(owner) : undefined;
      join = `@JoinTable(${JSON.stringify({ name: this.maybeName(), joinColumns, inverseJoinColumns: stated })})`;
    } else if (stated && this.pick(false, true)) {
      owner.members.push(`@Column({ name: '${stated[0].name}', nullable: ${this.pick(true, false)} }) ${this.fresh(memberNames)}: number`);
    }
    owner.members.push(`@${kind}(() => ${target.name}, ${inverse ? `(other) => other.${inverse}, ` : ''}${JSON.stringify(options)}) ${join} ${name}: any`);
    const inverseOptions = JSON.stringify({ onDelete: kind === 'ManyToMany' ? this.pick(undefined, 'RESTRICT') : undefined });
    if (inverse) target.members.push(`@${inverseKind}(() => ${owner.name}, (other) => other.${name}, ${inverseOptions}) ${inverse}: any`);
  }
}

/** The source text of a model, without its imports. */
export const typeormModels = fc.noBias(fc.array(fc.nat(1000), { minLength: 400, maxLength: 400 })).map((choices) => new ModelWriter(choices.values()).write());
