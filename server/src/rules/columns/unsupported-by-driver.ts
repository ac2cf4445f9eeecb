import type { Rule } from '../rule';
import { objectionsTo } from '../shared/objections';

export const unsupportedByDriver: Rule = {
  ...objectionsTo('unsupported-by-driver'),
  severity: 'error',
  families: ['typeorm', 'mikro-orm'],
  summary: "The project's database does not have what the mapping asks for.",
  explanation: `
    Reported only when the project's data source names exactly one driver: a column type of another database, a virtual
    generated column on PostgreSQL, a second auto-increment column on MySQL or one in a composite key on SQLite, an \`onDelete\` that Oracle lacks, and a
    MikroORM key that is not \`_id\` on MongoDB. With no known driver, the column types \`string\` and \`number\`,
    which few databases have, get a warning.`,
  prevents: [
    'Data type "datetime" in "Visit.at" is not supported by "postgres" database.',
    'There can be only one auto-increment column in MySql table.',
    'Sqlite does not support AUTOINCREMENT on composite primary key',
    'is defined as VIRTUAL, but Postgres supports only STORED generated columns.',
  ],
  example: {
    kind: 'typeorm',
    source: `
      @Entity() class Visit {
        @PrimaryGeneratedColumn() id!: number;
        @Column({ type: '[-datetime-]{+timestamp+}' }) at!: Date;
      }`,
    files: { 'data-source.ts': "export default new DataSource({ type: 'postgres' });" },
  },
};
