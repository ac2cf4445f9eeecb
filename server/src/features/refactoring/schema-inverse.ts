import { annotationOfKind, options } from '../../dialects/common/spelling';
import { together } from '../../model/changes';
import type { Change } from '../../model/dialect';
import type { Entity } from '../../model/entity';
import type { Code, Reference } from '../../syntax/edits';
import type { Expression, ObjectLiteral } from '../../syntax/expressions';
import { encloses, sameSite, siteOf } from '../../syntax/site';
import type { Engine } from '../navigation/project';
import { addMember, pairOwner, type Inverse } from './new-inverse';

const mikroKinds = { 'one-to-one': '1:1', 'many-to-one': 'm:1', 'one-to-many': '1:m', 'many-to-many': 'm:n' };

/** For a target that an `EntitySchema` or `defineEntity` maps. */
export function schemaInverse(engine: Engine, inverse: Inverse): Change {
  const { mapping, dialect } = inverse.target;
  const schema = engine.symbols.sources
    .code(mapping.site.file)
    ?.watchedCalls.map(({ args }) => args?.[0])
    .find((argument) => argument && sameSite(argument, mapping.site));
  if (schema?.kind !== 'object') return undefined;
  const entry = dialect.family === 'typeorm' ? typeormEntry(schema, inverse) : mikroEntry(engine, schema, inverse);
  return together(entry, pairOwner(inverse), mapping.source ? addMember(inverse, [], false) : []);
}

function valueOf({ entries }: ObjectLiteral, key: string): Expression | undefined {
  return entries.find((entry) => entry.key === key)?.value;
}

function typeormEntry(schema: ObjectLiteral, { owner, kind, name }: Inverse): Change {
  const value = options({ type: kind, target: owner.entity.name, inverseSide: owner.path });
  const relations = valueOf(schema, 'relations');
  if (!relations) return [{ op: 'setOption', at: siteOf(schema), key: 'relations', value: options({ [name]: value }) }];
  return relations.kind === 'object' ? [{ op: 'setOption', at: siteOf(relations), key: name, value }] : undefined;
}

function mikroEntry(engine: Engine, schema: ObjectLiteral, { owner, target, kind, name }: Inverse): Change {
  const given = valueOf(schema, 'properties');
  const [statement] = given?.kind === 'function' ? given.body : [];
  const properties = statement?.kind === 'return' ? statement.value : given;
  const reference = referenceTo(engine, owner.entity);
  const last = properties?.kind === 'object' ? properties.entries.at(-1) : undefined;
  if (!properties || !last || !reference) return undefined;
  const builder = target.attributes
    .map(({ mapping }) => mapping.marker)
    .find((marker) => marker?.form === 'chain' && encloses(properties, marker));
  if (!builder) {
    const entity: Code = { kind: 'class', reference };
    return [
      { op: 'setOption', at: siteOf(properties), key: name, value: options({ kind: mikroKinds[kind], entity, mappedBy: owner.path }) },
    ];
  }
  const text = engine.symbols.sources.text(schema.file) ?? '';
  const builders = /^[\w$.]+?(?=\.\w+\s*[(<])/.exec(text.slice(builder.start, builder.end))?.[0];
  const method = `${annotationOfKind[kind].charAt(0).toLowerCase()}${annotationOfKind[kind].slice(1)}`;
  const gap = /\n[ \t]*$/.test(text.slice(properties.start, last.start)) ? '\n' : ' ';
  const template = `${name}: () => ${builders}.${method}($0).mappedBy('${owner.path}'),${gap}`;
  return builders === undefined
    ? undefined
    : [{ op: 'replace', at: { ...siteOf(last), end: last.start }, with: { template, references: [reference] } }];
}

/** Its class, or the constant that holds its schema. */
function referenceTo({ symbols }: Engine, { mapping: { source, site } }: Entity): Reference | undefined {
  if (source) return source.reference;
  const code = symbols.sources.code(site.file);
  const name = code?.locals.find(({ form, value, scope }) => form === 'constant' && !scope && value && encloses(value, site))?.name;
  return name === undefined
    ? undefined
    : { name, file: site.file, exportedAs: code?.exports.find(({ local }) => local === name)?.exported };
}
