import type { Link, Naming } from '../../model/dialect';
import { chainOf, type Attribute, type Entity } from '../../model/entity';
import type { Column } from '../../model/table';

function snakeCase(name: string): string {
  return name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '_').toLowerCase();
}

function camelCase(name: string): string {
  return name.replace(/^[A-Z]/, (capital) => capital.toLowerCase()).replace(/[\s_-](\w)/g, (_, letter: string) => letter.toUpperCase());
}

function titleCase(name: string): string {
  return name.replace(/(\w)(\S*)/g, (_, first: string, rest: string) => first.toUpperCase() + rest.toLowerCase());
}

/** Undefined when one of them cannot be read. */
function prefixesOf({ parent }: Attribute): string[] | undefined {
  const prefixes = (parent ? chainOf(parent) : []).map(({ name, mapping }) => {
    const stated = mapping.embedding?.prefix;
    return !stated || stated.value === true ? name : stated.value;
  });
  return prefixes.includes(undefined) ? undefined : prefixes.filter((prefix) => typeof prefix === 'string').filter(Boolean);
}

/** TypeORM's default strategy, and the `SnakeNamingStrategy` that most projects replace it with. */
export class TypeormNaming implements Naming {
  private readonly isSnake: boolean;
  private readonly isKnown: boolean;

  constructor(
    private readonly strategy: string,
    private readonly hasTablePrefix: boolean,
  ) {
    this.isSnake = strategy === 'snake-case';
    this.isKnown = strategy !== 'custom';
  }

  stated(name: string): string {
    return name;
  }

  table({ name }: Entity): string | undefined {
    return !this.isKnown || this.hasTablePrefix ? undefined : this.strategy === 'as-written' ? name : snakeCase(name);
  }

  column(attribute: Attribute, stated: string | undefined): string | undefined {
    const name = stated ?? (this.isKnown ? (this.isSnake ? snakeCase(attribute.name) : attribute.name) : undefined);
    if (!attribute.parent || name === undefined) return name;
    const prefixes = prefixesOf(attribute);
    if (prefixes?.length === 0) return name;
    if (!prefixes || !this.isKnown) return undefined;
    return this.isSnake ? snakeCase(`${prefixes.join('_')}_`) + name : camelCase(prefixes.join('_')) + titleCase(name);
  }

  joinColumn(attribute: Attribute, stated: string | undefined, referenced: Column | undefined): string | undefined {
    const name = stated ?? this.joined(attribute.name, referenced?.attribute?.name);
    return name === undefined ? undefined : this.column(attribute, name);
  }

  linkTable({ attribute, ownerTable, targetTable }: Link): string | undefined {
    if (!this.isKnown || this.hasTablePrefix || ownerTable === undefined || targetTable === undefined) return undefined;
    return snakeCase(`${ownerTable}_${attribute.path.replaceAll('.', '_')}_${targetTable}`);
  }

  ownerColumn(link: Link, referenced: Column): string | undefined {
    return this.junctionColumn(link, link.ownerTable, referenced, 1);
  }

  targetColumn(link: Link, referenced: Column): string | undefined {
    return this.junctionColumn(link, link.targetTable, referenced, 2);
  }

  collectionColumn(): undefined {
    return undefined;
  }

  discriminator(stated: string | undefined): string {
    return stated ?? 'type';
  }

  discriminatorValue({ name }: Entity): string {
    return name;
  }

  private joined(first: string | undefined, second: string | undefined): string | undefined {
    if (!this.isKnown || first === undefined || second === undefined) return undefined;
    return (this.isSnake ? snakeCase : camelCase)(`${first}_${second}`);
  }

  private junctionColumn(
    { attribute, ownerTable, targetTable }: Link,
    table: string | undefined,
    referenced: Column,
    side: 1 | 2,
  ): string | undefined {
    const name = this.joined(table, referenced.name);
    const stated = attribute.association?.joinTable;
    const otherSide = (side === 1 ? stated?.targetColumns : stated?.ownerColumns)?.map((column) => column.name?.value);
    const clashes = otherSide?.some((other) => other !== undefined) ? otherSide.includes(name) : ownerTable === targetTable;
    return name !== undefined && clashes ? `${name}_${side}` : name;
  }
}
