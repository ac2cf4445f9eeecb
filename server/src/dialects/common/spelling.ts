import type { Change } from '../../model/dialect';
import type { Attribute, Entity } from '../../model/entity';
import type { Marker } from '../../model/facts';
import type { AssociationKind, ClassMapping } from '../../model/mapping';
import type { Code, Edit, NewAnnotation, Reference } from '../../syntax/edits';
import { encloses, siteOf, type Site } from '../../syntax/site';

export const annotationOfKind: Readonly<Record<AssociationKind, string>> = {
  'one-to-one': 'OneToOne',
  'many-to-one': 'ManyToOne',
  'one-to-many': 'OneToMany',
  'many-to-many': 'ManyToMany',
};

export const kindOfAnnotation = new Map(Object.entries(annotationOfKind).map(([kind, name]) => [name, kind as AssociationKind]));

export function options(values: Readonly<Record<string, Code>>, annotation?: Reference): Code {
  return { kind: 'options', options: values, annotation };
}

export function classCode({ mapping }: Entity): Code {
  return mapping.source ? { kind: 'class', reference: mapping.source.reference } : mapping.name;
}

export function selectorCode({ entity, path }: Attribute, target: Entity = entity): Code {
  const parameter = target.name.charAt(0).toLowerCase() + target.name.slice(1);
  const isReserved =
    /^(?:case|class|default|function|import|export|package|return|switch|new|interface|enum|delete|public|static|void|with)$/.test(
      parameter,
    );
  return { kind: 'selector', parameter: isReserved || !/^[\w$]+$/.test(parameter) ? 'other' : parameter, path };
}

export function kebabCase(name: string): string {
  return name.replace(/([a-z])([A-Z])/g, '$1-$2').toLowerCase();
}

/** What the dialects' ways of writing fixes have in common. */
export class BaseSpelling {
  constructor(protected readonly defaultModule: string) {}

  option(marker: Marker | undefined, key: string, value: Code | undefined): Change {
    if (!marker || marker.form === 'indirect') return undefined;
    const at = siteOf(marker);
    if (marker.form === 'chain') {
      const argument = value === true ? '' : typeof value === 'string' ? `'${value.replace(/[\\']/g, '\\$&')}'` : String(value);
      const isPlain = value !== undefined && typeof value !== 'object' && !/[$\r\n]/.test(argument);
      return isPlain ? [{ op: 'replace', at: { ...at, start: at.end }, with: { template: `.${key}(${argument})` } }] : undefined;
    }
    const name = marker.form === 'element' ? kebabCase(key) : key;
    return [
      value === undefined
        ? { op: 'removeOption', at, key: name }
        : { op: 'setOption', at, key: name, value: marker.form === 'element' ? String(value) : value },
    ];
  }

  annotate(target: Attribute | ClassMapping, name: string, ...args: Code[]): Change {
    const holder = 'mapping' in target ? target.mapping : target;
    const isCode =
      'mapping' in target
        ? target.mapping.form === 'member'
        : target.source?.site.start === target.site.start && target.source.site.file === target.site.file;
    return isCode ? [{ op: 'annotate', at: siteOf(holder.site), annotation: this.newAnnotation(target, name, args) }] : undefined;
  }

  protected newAnnotation(near: Attribute | ClassMapping, name: string, args: readonly Code[]): NewAnnotation {
    return { reference: this.reference(near, name), args };
  }

  /** From the module that the class's other decorators come from. */
  protected reference(near: Attribute | ClassMapping, name: string): Reference {
    const owner = 'mapping' in near ? near.declaredIn : near;
    const markers = [
      ...('mapping' in near ? near.mapping.markers : []),
      ...owner.markers,
      ...owner.attributes.flatMap((attribute) => attribute.markers),
    ];
    return {
      name,
      module: markers.find((marker) => marker.form === 'annotation' && this.isOwnModule(marker.module))?.module ?? this.defaultModule,
    };
  }

  protected isOwnModule(module: string): boolean {
    return module !== '' && !module.startsWith('typeorm/');
  }

  protected renameAnnotation(attribute: Attribute, name: string): Change {
    const { marker } = attribute.mapping;
    return marker?.form === 'annotation'
      ? [{ op: 'renameAnnotation', at: siteOf(marker), to: this.reference(attribute, name) }]
      : undefined;
  }

  protected remove(...markers: (Marker | undefined)[]): Change {
    const present = markers.filter((marker) => marker !== undefined);
    return present.some(({ form }) => form !== 'annotation' && form !== 'element')
      ? undefined
      : present.map((marker): Edit => ({ op: 'remove', at: siteOf(marker) }));
  }

  /** Marks the member at `existing`, or adds one. */
  protected addIdMember(entity: Entity, existing: Site | undefined, annotations: readonly NewAnnotation[], code: string): Change {
    const { source, site } = entity.mapping;
    if (!source || !encloses(site, source.site)) return undefined;
    if (existing) return annotations.map((annotation): Edit => ({ op: 'annotate', at: existing, annotation }));
    return [{ op: 'addMember', at: source.site, place: 'first', annotations, code: { template: code } }];
  }
}
