import 'reflect-metadata';
import * as mikro from '@mikro-orm/libsql';
import * as typeorm from 'typeorm';
import { run } from './compile';

/** The real TypeORM on an in-memory SQLite, with its schema built. Rejects as the ORM does. The caller destroys the data source. */
export async function bootTypeorm(files, options = {}) {
  const storage = typeorm.getMetadataArgsStorage();
  for (const list of Object.values(storage)) list.length = 0;
  const exported = run(files, /^typeorm$/, typeorm);
  const own = exported.find((value) => value instanceof typeorm.DataSource)?.options;
  const entities = [...storage.tables.map(({ target }) => target), ...exported.filter((value) => value instanceof typeorm.EntitySchema)];
  const { namingStrategy, entityPrefix, entitySkipConstructor } = own ?? {};
  return new typeorm.DataSource({
    type: 'sqljs',
    entities,
    namingStrategy,
    entityPrefix,
    entitySkipConstructor,
    synchronize: true,
    ...options,
  }).initialize();
}

/** The real MikroORM 6 likewise. Only exported entities are discovered, and a default export is the configuration. The caller closes it. */
export async function bootMikroOrm(files, options = {}) {
  mikro.MetadataStorage.clear();
  const exported = run(files, /^@mikro-orm\//, mikro);
  const entities = exported.filter(
    (value) => value instanceof mikro.EntitySchema || (typeof value === 'function' && mikro.MetadataStorage.isKnownEntity(value.name)),
  );
  const { namingStrategy, discovery, embeddables } = exported.find((value) => value?.entities) ?? {};
  const own = Object.entries({ namingStrategy, discovery, embeddables }).filter(([, value]) => value);
  const orm = await mikro.MikroORM.init({ entities, dbName: ':memory:', ...Object.fromEntries(own), ...options });
  try {
    await orm.schema.createSchema();
    return orm;
  } catch (error) {
    await orm.close();
    throw error;
  }
}

/** What the ORM of `dialect` throws on the files, or undefined when it starts. */
export async function startUpError(dialect, files) {
  try {
    if (dialect === 'typeorm') await (await bootTypeorm(files)).destroy();
    else await (await bootMikroOrm(files)).close();
    return undefined;
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
}
