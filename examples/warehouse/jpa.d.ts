/** Stands in for a library that offers JPA's annotations as decorators. */
declare module 'jpa' {
  interface ColumnOptions {
    name?: string;
    nullable?: boolean;
    unique?: boolean;
    length?: number;
    insertable?: boolean;
    updatable?: boolean;
  }

  export function Entity(options?: { name?: string }): ClassDecorator;
  export function MappedSuperclass(): ClassDecorator;
  export function Table(options: { name: string }): ClassDecorator;
  export function NamedQuery(options: { name: string; query: string }): ClassDecorator;
  export function Id(): PropertyDecorator;
  export function GeneratedValue(): PropertyDecorator;
  export function Column(options?: ColumnOptions): PropertyDecorator;
  export function JoinColumn(options?: ColumnOptions): PropertyDecorator;
  export function ManyToOne(options?: { optional?: boolean }): PropertyDecorator;
  export function OneToMany(options?: { mappedBy?: string }): PropertyDecorator;
}
