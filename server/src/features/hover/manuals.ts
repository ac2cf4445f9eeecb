import type { DialectName } from '../../analysis/configuration';
import type * as Hbm from '../../dialects/hbm-xml/reference';
import type * as Jpa from '../../dialects/jpa/reference';
import type * as MikroOrm from '../../dialects/mikro-orm/reference';
import type * as OrmXml from '../../dialects/orm-xml/reference';
import type * as TypeOrm from '../../dialects/typeorm/reference';
import { lookUp, type Manual } from './mention';

// The texts are large, so each is loaded by the first hover that needs it.
const hbm = (): typeof Hbm => require('../../dialects/hbm-xml/reference');
const jpa = (): typeof Jpa => require('../../dialects/jpa/reference');
const mikroOrm = (): typeof MikroOrm => require('../../dialects/mikro-orm/reference');
const ormXml = (): typeof OrmXml => require('../../dialects/orm-xml/reference');
const typeOrm = (): typeof TypeOrm => require('../../dialects/typeorm/reference');

const byDialect: Readonly<Record<DialectName, () => Manual>> = {
  jpa: () => ({ title: 'JPA', language: 'typescript', table: jpa().jpaTypeScriptReference }),
  typeorm: () => ({ title: 'TypeORM', language: 'typescript', table: typeOrm().typeormReference }),
  'mikro-orm': () => ({ title: 'MikroORM', language: 'typescript', table: mikroOrm().mikroOrmReference }),
};

const byRootElement: Readonly<Record<string, () => Manual>> = {
  'entity-mappings': () => ({ title: 'orm.xml', language: 'xml', table: ormXml().ormXmlReference }),
  persistence: () => ({ title: 'persistence.xml', language: 'xml', table: ormXml().persistenceXmlReference }),
  'hibernate-mapping': () => ({ title: 'hbm.xml', language: 'xml', table: hbm().hbmReference }),
  'hibernate-configuration': () => ({ title: 'hibernate.cfg.xml', language: 'xml', table: hbm().hibernateCfgReference }),
};

export function typeScriptManual(dialect: DialectName): Manual {
  return byDialect[dialect]();
}

export function javaManual(packageName: string, annotation: string): Manual | undefined {
  if (/^(?:jakarta|javax)\.persistence$/.test(packageName)) return { title: 'JPA', language: 'java', table: jpa().jpaReference };
  // Spring Data's one annotation shares Hibernate's table.
  const isSpring = annotation === 'Query';
  const belongs = isSpring
    ? packageName === 'org.springframework.data.jpa.repository'
    : /^org\.hibernate\.(?:annotations|envers)$/.test(packageName);
  return belongs ? { title: isSpring ? 'Spring Data' : 'Hibernate', language: 'java', table: jpa().hibernateReference } : undefined;
}

export function xmlManual(rootElement: string): Manual | undefined {
  return lookUp(byRootElement, rootElement)?.();
}
