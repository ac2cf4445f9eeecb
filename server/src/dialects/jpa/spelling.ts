import { rewrite, together } from '../../model/changes';
import type { Change, Spelling } from '../../model/dialect';
import { isAssociation, isToMany, outermost, type Attribute, type Entity } from '../../model/entity';
import { markerNamed, type Marker } from '../../model/facts';
import type { AssociationKind, Cascade, ClassMapping } from '../../model/mapping';
import type { Column } from '../../model/table';
import type { Code, NewAnnotation } from '../../syntax/edits';
import { encloses, siteOf, type Site } from '../../syntax/site';
import { annotationOfKind, BaseSpelling, classCode, options } from '../common/spelling';
import { addAnnotationElement, addIdElement } from '../orm-xml/spelling';
import { wrapInPlural } from './repetition';

type Values = Readonly<Record<string, Code>>;

const annotationOfRole: Partial<Record<Column['role'], string>> = {
  basic: 'Column',
  element: 'Column',
  join: 'JoinColumn',
  order: 'OrderColumn',
  'map-key': 'MapKeyColumn',
};

/** Fixes for Java annotations, their TypeScript twins and orm.xml. */
export class JpaSpelling extends BaseSpelling implements Spelling {
  readonly words = { entity: '@Entity', id: '@Id', mappedBy: 'mappedBy', readOnly: 'insertable = false, updatable = false' };

  constructor(
    module: string,
    private readonly isJspa: boolean,
  ) {
    super(module);
  }

  override annotate(target: Attribute | ClassMapping, name: string, ...args: Code[]): Change {
    const [first] = args;
    const isRepeatable = name === 'SecondaryTable' && typeof first === 'object' && 'options' in first;
    return isRepeatable ? this.annotateRepeatable(target, name, [first.options]) : this.annotateOnce(target, name, ...args);
  }

  pairWith(attribute: Attribute, other: Attribute): Change {
    const { marker, markers, association } = attribute.mapping;
    const joins = markers.filter(({ name }) => /^Join(?:Columns?|Table)$/.test(name));
    return rewrite(association?.otherEnd, other.path) ?? together(this.option(marker, 'mappedBy', other.path), this.remove(...joins));
  }

  makeOwner({ mapping }: Attribute): Change {
    return this.option(mapping.marker, 'mappedBy', undefined);
  }

  makeOneWay(attribute: Attribute): Change {
    return this.makeOwner(attribute);
  }

  renameColumn(column: Column, name: string): Change {
    return this.changeColumn(column, { name });
  }

  renameColumns(renames: readonly { column: Column; name: string }[]): Change {
    const overridden = renames.filter(({ column }) => this.needsOverride(column) && (column.keyWidth ?? 1) === 1);
    const parts = overridden.flatMap(({ column: { attribute }, name }) => (attribute ? [{ part: attribute, values: { name } }] : []));
    return together(
      parts.length > 0 ? this.override(parts) : [],
      ...renames.filter((rename) => !overridden.includes(rename)).map(({ column, name }) => this.renameColumn(column, name)),
    );
  }

  renameLinkTable(attribute: Attribute, name: string): Change {
    const marker = (attribute.association?.joinTable ?? attribute.mapping.collection?.table)?.marker;
    return marker
      ? this.option(marker, 'name', name)
      : this.annotate(attribute, attribute.association ? 'JoinTable' : 'CollectionTable', options({ name }));
  }

  renameTable({ mapping }: Entity, name: string): Change {
    return mapping.table?.marker ? this.option(mapping.table.marker, 'name', name) : this.annotate(mapping, 'Table', options({ name }));
  }

  makeReadOnly(column: Column): Change {
    const { attribute, primary, role, keyWidth = 1, name } = column;
    const readOnly = { insertable: false, updatable: false };
    if (
      !attribute ||
      primary ||
      role === 'target' ||
      role === 'order' ||
      (role === 'owner' && attribute.association?.joinTable) ||
      (role === 'owner' && !attribute.association)
    )
      return undefined;
    if (keyWidth === 1)
      return this.changeColumn(column, this.needsOverride(column) && name !== undefined ? { name, ...readOnly } : readOnly);
    const all = attribute.association?.joinColumns ?? [];
    return all.length === 0 ? undefined : together(...all.map(({ marker }) => this.setAll(marker, readOnly)));
  }

  setNullable({ mapping, column, association }: Attribute, nullable: boolean): Change {
    const stated = (association ? (association.joinColumns ?? []) : column ? [column] : []).filter((part) => part.nullable && part.marker);
    const optional = association?.optional ? [this.option(mapping.marker, 'optional', undefined)] : [];
    return nullable ? together(...stated.map(({ marker }) => this.option(marker, 'nullable', undefined)), ...optional) : undefined;
  }

  setTarget({ mapping, kind }: Attribute, target: Entity): Change {
    const name =
      mapping.marker?.form === 'element' ? (target.mapping.qualifiedName ?? target.name) : this.isJspa ? target.name : classCode(target);
    return this.option(mapping.marker, kind === 'element-collection' ? 'targetClass' : 'targetEntity', name);
  }

  setKind(attribute: Attribute, kind: AssociationKind): Change {
    const { marker, form } = attribute.mapping;
    const name = annotationOfKind[kind];
    if (form === 'element') return undefined;
    if (attribute.association || marker?.name === 'Basic') return this.renameAnnotation(attribute, name);
    const column = markerNamed(attribute.mapping, 'Column');
    const asJoin: Change = !column
      ? []
      : isToMany(kind)
        ? this.remove(column)
        : [{ op: 'renameAnnotation', at: siteOf(column), to: this.reference(attribute, 'JoinColumn') }];
    return together(asJoin, this.annotate(attribute, name));
  }

  setJoinColumns(attribute: Attribute, columns: readonly { name: string; referenced: Column }[]): Change {
    const { mapping } = attribute;
    const each = columns.map(({ name, referenced }) => ({ name, referencedColumnName: referenced.name ?? '' }));
    const old = this.remove(...mapping.markers.filter(({ name }) => /^JoinColumns?$/.test(name)));
    if (attribute.override) return undefined;
    if (mapping.form === 'element') return together(old, ...each.map((values) => this.annotate(attribute, 'JoinColumn', options(values))));
    return together(
      old,
      this.annotate(
        attribute,
        'JoinColumns',
        each.map((values) => options(values, this.reference(attribute, 'JoinColumn'))),
      ),
    );
  }

  setCascade(attribute: Attribute, cascades: readonly Cascade[]): Change {
    const { marker } = attribute.mapping;
    const constants = [...new Set(cascades)].map((kind): Code => ({
      kind: 'reference',
      reference: this.reference(attribute, 'CascadeType'),
      member: kind.toUpperCase(),
    }));
    return marker?.form === 'annotation' && !markerNamed(attribute.mapping, 'Cascade')
      ? this.option(marker, 'cascade', constants.length > 0 ? constants : undefined)
      : undefined;
  }

  setColumnType(): Change {
    return undefined;
  }

  setDiscriminatorValue({ mapping }: Entity, value: string): Change {
    return mapping.discriminatorValue ? rewrite(mapping.discriminatorValue, value) : this.annotate(mapping, 'DiscriminatorValue', value);
  }

  addId(entity: Entity, existing?: Attribute | Site): Change {
    const { mapping } = entity;
    const annotation = (name: string): NewAnnotation => this.newAnnotation(mapping, name, []);
    if (mapping.language === 'xml')
      return addIdElement(mapping, existing && 'mapping' in existing ? existing : undefined, existing !== undefined);
    if (existing) return this.addIdMember(entity, 'mapping' in existing ? existing.mapping.site : existing, [annotation('Id')], '');
    return this.addIdMember(
      entity,
      undefined,
      [annotation('Id'), annotation('GeneratedValue')],
      mapping.language === 'java' ? 'private Long id;' : 'id!: number;',
    );
  }

  protected override isOwnModule(module: string): boolean {
    return module === this.defaultModule;
  }

  private setAll(marker: Marker | undefined, values: Values): Change {
    return together(...Object.entries(values).map(([key, value]) => this.option(marker, key, value)));
  }

  /** A part of an embeddable is changed where it is embedded, so that its other uses keep their columns. */
  private needsOverride({ attribute }: Column): boolean {
    return (
      attribute?.parent !== undefined && !(attribute.override && encloses(outermost(attribute).mapping.site, attribute.override.marker))
    );
  }

  private changeColumn(column: Column, values: Values): Change {
    const { attribute, mapping, role, keyWidth = 1 } = column;
    if (attribute && this.needsOverride(column)) return keyWidth > 1 ? undefined : this.override([{ part: attribute, values }]);
    if (mapping?.marker) return this.setAll(mapping.marker, values);
    const name = this.isJspa ? 'Column' : annotationOfRole[role];
    return attribute && name && keyWidth === 1 ? this.annotate(attribute, name, options(values)) : undefined;
  }

  /** Overrides parts of one embedded value. */
  private override(changes: readonly { part: Attribute; values: Values }[]): Change {
    const forms = [
      ['AttributeOverride', 'column', 'Column'],
      ['AssociationOverride', 'joinColumns', 'JoinColumn'],
    ] as const;
    const holder = changes[0] && outermost(changes[0].part);
    return (
      holder &&
      together(
        ...forms.map(([name, key, inner]) => {
          const entries = changes
            .filter(({ part }) => isAssociation(part) === (key === 'joinColumns'))
            .map(({ part, values }) => {
              const column = options(values, this.reference(holder, inner));
              return {
                name: (holder.type.container === 'map' ? 'value.' : '') + part.path.slice(holder.path.length + 1),
                [key]: key === 'column' ? column : [column],
              };
            });
          return entries.length > 0 ? this.annotateRepeatable(holder, name, entries) : [];
        }),
      )
    );
  }

  private annotateRepeatable(target: Attribute | ClassMapping, name: string, entries: readonly Values[]): Change {
    const holder = 'mapping' in target ? target.mapping : target;
    const nested = entries.map((entry) => options(entry, this.reference(target, name)));
    const plural = markerNamed(holder, `${name}s`);
    if (plural) return together(...nested.map((value): Change => plural.lone && [{ op: 'addItem', at: plural.lone, value }]));
    const [existing, ...more] = holder.markers.filter((marker) => marker.name === name);
    const cannotRepeat = this.defaultModule === 'javax.persistence' && holder.site.file.endsWith('.java') && more.length === 0;
    if (cannotRepeat && existing) return wrapInPlural(existing, this.reference(target, `${name}s`), nested);
    return cannotRepeat && entries.length > 1
      ? this.annotateOnce(target, `${name}s`, nested)
      : together(...entries.map((entry) => this.annotateOnce(target, name, options(entry))));
  }

  private annotateOnce(target: Attribute | ClassMapping, name: string, ...args: Code[]): Change {
    const holder = 'mapping' in target ? target.mapping : target;
    return holder.marker?.form === 'element' ? addAnnotationElement(holder.marker, name, args[0]) : super.annotate(target, name, ...args);
  }
}
