/** Small TypeORM sources for the tests of the command line and the server. */

export function entity(name: string, body = '', { imports = '', heritage = '' } = {}) {
  return [
    `import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';${imports}`,
    '',
    '@Entity()',
    `export class ${name}${heritage} {`,
    body,
    '}',
    '',
  ].join('\n');
}

const id = '  @PrimaryGeneratedColumn() id!: number;';

export const valid = (name: string) => entity(name, id);

/** Has a `repeated-column` on line 7. */
export const repeating = (name: string) =>
  entity(name, `${id}\n  @Column({ name: 'code' }) first!: string;\n  @Column({ name: 'code' }) second!: string;`);

/** `Order` has an id only as long as `Base` has. */
export const inheriting = entity('Order', '  @Column() total!: number;', { imports: " import { Base } from './Base';", heritage: ' extends Base' });
export const base = (hasId: boolean) =>
  `import { Column, PrimaryGeneratedColumn } from 'typeorm';\n\nexport abstract class Base {\n${hasId ? id : '  @Column() note!: string;'}\n}\n`;

/** A pair of JPA entities, whose collection names its other side as given. */
export const library = (mappedBy: string, suffix = '') => `import { Entity, Id, ManyToOne, OneToMany } from '@themost/jspa';

// Café
@Entity()
export class Shelf${suffix} {
  @Id() id!: number;
  @OneToMany({ mappedBy: '${mappedBy}' }) books!: Book${suffix}[];
}

@Entity()
export class Book${suffix} {
  @Id() id!: number;
  @ManyToOne() shelf!: Shelf${suffix};
}
`;
