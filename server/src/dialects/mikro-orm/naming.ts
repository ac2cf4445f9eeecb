import type { Link, Naming } from '../../model/dialect';
import { rootOf, type Attribute, type Entity } from '../../model/entity';
import { isUnreadable } from '../../model/facts';
import type { Column } from '../../model/table';

/** MikroORM's underscore strategy, and its entity-case one. */
export class MikroNaming implements Naming {
  constructor(
    private readonly strategy: string,
    private readonly relativePrefixes: boolean,
    private readonly version: number,
  ) {}

  stated(name: string): string {
    return name;
  }

  table({ name }: Entity): string | undefined {
    return this.convert(name);
  }

  column(attribute: Attribute, stated: string | undefined): string | undefined {
    const prefix = this.prefixOf(attribute.parent);
    return prefix === undefined ? undefined : stated === undefined ? this.convert(prefix + attribute.name) : prefix + stated;
  }

  joinColumn(attribute: Attribute, stated: string | undefined, referenced: Column | undefined, count: number): string | undefined {
    const prefix = this.prefixOf(attribute.parent);
    if (prefix === undefined) return undefined;
    if (stated !== undefined) return prefix + stated;
    // The default follows the key, whichever column is referred to.
    return attribute.association?.referencedAttribute ? undefined : this.keyColumn(prefix + attribute.name, referenced, count);
  }

  linkTable({ attribute, ownerTable }: Link): string | undefined {
    return ownerTable === undefined || attribute.parent ? undefined : this.convert(`${ownerTable}_${attribute.name}`);
  }

  ownerColumn(link: Link, referenced: Column, count: number): string | undefined {
    return this.pivotColumn(link, link.attribute.entity, link.ownerTable, referenced, count, 1);
  }

  targetColumn(link: Link, referenced: Column, count: number): string | undefined {
    return link.target && this.pivotColumn(link, link.target, link.targetTable, referenced, count, 2);
  }

  collectionColumn(): undefined {
    return undefined;
  }

  discriminator(stated: string | undefined): string | undefined {
    return stated === undefined ? undefined : this.convert(stated);
  }

  discriminatorValue({ name }: Entity): string | undefined {
    return this.convert(name);
  }

  private convert(name: string): string | undefined {
    if (this.strategy === 'custom') return undefined;
    return this.strategy === 'as-written' ? name : name.replace(/(?<=[a-z])(?=[A-Z])/g, '_').toLowerCase();
  }

  private keyColumn(name: string, referenced: Column | undefined, count: number): string | undefined {
    const stem = this.convert(name.charAt(0).toLowerCase() + name.slice(1));
    if (this.strategy === 'as-written' && count === 1) return stem;
    return stem === undefined || referenced?.name === undefined
      ? undefined
      : `${this.strategy === 'as-written' ? stem : this.convert(name)}_${referenced.name}`;
  }

  private pivotColumn(
    { attribute, target }: Link,
    entity: Entity,
    table: string | undefined,
    referenced: Column,
    count: number,
    side: 1 | 2,
  ): string | undefined {
    const stated = attribute.association?.joinTable;
    const isSelf = target?.name === attribute.entity.name && !stated?.ownerColumns && !stated?.targetColumns;
    const name = isSelf ? (this.version >= 7 ? table : entity.name) : (entity.strategy === 'joined' ? entity : rootOf(entity)).name;
    return name === undefined ? undefined : this.keyColumn(isSelf ? `${name}_${side}` : name, referenced, count);
  }

  private prefixOf(embedded: Attribute | undefined): string | undefined {
    if (!embedded) return '';
    const stated = embedded.mapping.embedding?.prefix;
    const own = embedded.column?.name;
    if (isUnreadable(stated) || isUnreadable(own)) return undefined;
    const prefix = stated?.value ?? true;
    if (prefix === true) {
      const name = this.column(embedded, own?.value);
      return name === undefined ? undefined : `${name}_`;
    }
    if (prefix !== false && !this.relativePrefixes) return prefix;
    const outer = this.prefixOf(embedded.parent);
    return outer === undefined ? undefined : outer + (prefix || '');
  }
}
