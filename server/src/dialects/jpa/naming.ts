import type { Link, Naming } from '../../model/dialect';
import { chainOf, isToOne, type Attribute, type Entity } from '../../model/entity';
import { markerNamed } from '../../model/facts';
import { isQuoted, unquote, type Column } from '../../model/table';
import type { JpaSetUp } from './hints';

/** The specification's defaults, with each provider's departures and Spring Boot's snake case. */
export class JpaNaming implements Naming {
  /** With `plainJoinColumns` a to-one's column is named after the attribute alone. */
  constructor(
    protected readonly setUp: JpaSetUp,
    private readonly plainJoinColumns = false,
  ) {}

  stated(name: string): string {
    if (this.setUp.physical !== 'snake-case' || isQuoted(name)) return unquote(name);
    return name
      .replaceAll('.', '_')
      .replace(/(?<=[a-z\d])(?=[A-Z][a-z\d])/g, '_')
      .toLowerCase();
  }

  table({ entityName }: Entity): string | undefined {
    return this.implied(entityName?.slice(entityName.lastIndexOf('.') + 1));
  }

  column(attribute: Attribute, stated: string | undefined): string | undefined {
    if (attribute.parent && chainOf(attribute.parent).some(({ mapping }) => markerNamed(mapping, 'EmbeddedColumnNaming'))) return undefined;
    return stated === undefined ? this.implied(attribute.name) : this.stated(stated);
  }

  joinColumn(attribute: Attribute, stated: string | undefined, referenced: Column | undefined, count: number): string | undefined {
    if (stated !== undefined || this.plainJoinColumns) return this.column(attribute, stated);
    return count > 1 && this.setUp.provider === 'eclipselink' ? referenced?.name : this.implied(attribute.name, referenced?.name);
  }

  linkTable({ attribute, ownerTable, targetTable }: Link): string | undefined {
    if (attribute.kind === 'element-collection') return this.implied(attribute.entity.entityName, attribute.name);
    return this.implied(ownerTable, this.setUp.implicit === 'spring' ? attribute.name : targetTable);
  }

  ownerColumn({ attribute, inverse }: Link, referenced: Column, count: number): string | undefined {
    const { provider } = this.setUp;
    const isSingle = isToOne(attribute.kind);
    // Hibernate keys the join table of a to-one like a secondary table.
    if ((isSingle && provider === 'hibernate') || (count > 1 && provider === 'eclipselink')) return referenced.name;
    const namesInverse = inverse && !(isSingle && provider === 'eclipselink');
    return this.implied(namesInverse ? inverse.name : attribute.entity.entityName, referenced.name);
  }

  targetColumn({ attribute }: Link, referenced: Column, count: number): string | undefined {
    return this.joinColumn(attribute, undefined, referenced, count);
  }

  collectionColumn({ name }: Attribute, role: 'element' | 'order' | 'map-key'): string | undefined {
    return role === 'element' ? this.implied(name) : this.implied(name, role === 'order' ? 'ORDER' : 'KEY');
  }

  discriminator(stated: string | undefined): string | undefined {
    return stated === undefined ? this.implied('DTYPE') : this.stated(stated);
  }

  discriminatorValue({ entityName }: Entity): string | undefined {
    return entityName;
  }

  protected implied(...parts: (string | undefined)[]): string | undefined {
    const { physical, implicit, provider } = this.setUp;
    if (physical === 'custom' || implicit === 'custom' || parts.includes(undefined)) return undefined;
    return this.stated(provider === 'eclipselink' ? parts.join('_').toUpperCase() : parts.join('_'));
  }
}
