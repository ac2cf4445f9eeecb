import fs from 'node:fs';
import path from 'node:path';

const name = (index) => `Record${index}`;
const moduleOf = (index) => `area${Math.floor(index / 50)}/${name(index)}`;

export const fileOf = (index) => `src/${moduleOf(index)}.ts`;
export const parentOf = (index) => Math.floor((index - 1) / 3);

function entity(i, count) {
  const parent = i > 0 ? [parentOf(i)] : [];
  const children = [1, 2, 3].map((k) => 3 * i + k).filter((child) => child < count);
  const columns = Array.from({ length: 12 }, (_, k) => `  @Column({ name: 'field_${k}', length: 80 })\n  field${k}!: string;\n`);
  const toParent = (p) =>
    `  @ManyToOne(() => ${name(p)}, (p) => p.children${i}, { nullable: false })\n  @JoinColumn({ name: 'parent_id' })\n  parent!: Relation<${name(p)}>;\n`;
  return [
    `import { Column, Entity, JoinColumn, ManyToOne, OneToMany, Relation } from 'typeorm';`,
    `import { Stored } from '../Stored';`,
    ...[...parent, ...children].map((other) => `import { ${name(other)} } from '../${moduleOf(other)}';`),
    `\n@Entity('record_${i}')\nexport class ${name(i)} extends Stored {`,
    ...columns,
    ...parent.map(toParent),
    ...children.map((c) => `  @OneToMany(() => ${name(c)}, (c) => c.parent)\n  children${c}!: ${name(c)}[];\n`),
    `  label(): string {\n    return [this.field0, this.field1].join(' ');\n  }\n}\n`,
  ].join('\n');
}

const base = `import { CreateDateColumn, PrimaryGeneratedColumn } from 'typeorm';

export abstract class Stored {
  @PrimaryGeneratedColumn()
  id!: number;

  @CreateDateColumn()
  createdAt!: Date;
}
`;

const compilerOptions = {
  strict: true,
  target: 'ES2021',
  module: 'commonjs',
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
  skipLibCheck: true,
};

/** Writes a valid TypeORM project whose entities form a tree, each with twelve columns and up to four associations. */
export function makeWorkspace(count, folder) {
  const write = (relative, text) => {
    const target = path.join(folder, relative);
    fs.mkdirSync(path.dirname(target), { recursive: true });
    fs.writeFileSync(target, text);
  };
  write('src/Stored.ts', base);
  for (let i = 0; i < count; i++) write(fileOf(i), entity(i, count));
  write('package.json', JSON.stringify({ private: true, dependencies: { typeorm: '^1.1.4' } }));
  write('tsconfig.json', JSON.stringify({ compilerOptions, include: ['src'] }));
}
