import { words } from '../definition';

/** Names that no other decorator library shares, which give JPA away whatever module exports them. */
export const jpaOnlyNames: ReadonlySet<string> = new Set(
  words(`
  Id EmbeddedId MappedSuperclass GeneratedValue IdClass MapsId Basic ElementCollection AttributeOverride AttributeOverrides AssociationOverride
  AssociationOverrides DiscriminatorValue JoinColumns SecondaryTable NamedQuery NamedQueries Enumerated PrimaryKeyJoinColumn
`),
);

export const jpaNames: ReadonlySet<string> = new Set([
  ...jpaOnlyNames,
  ...words(`
  Access AccessType Cacheable CascadeType CheckConstraint CollectionTable Column ColumnResult ConstraintMode ConstructorResult Convert Converter Converts
  DiscriminatorColumn DiscriminatorType Embeddable Embedded Entity EntityListeners EntityResult EnumType EnumeratedValue ExcludeDefaultListeners
  ExcludeSuperclassListeners FetchType FieldResult ForeignKey GenerationType Index Inheritance InheritanceType JoinColumn JoinTable Lob ManyToMany ManyToOne
  MapKey MapKeyClass MapKeyColumn MapKeyEnumerated MapKeyJoinColumn MapKeyJoinColumns MapKeyTemporal NamedAttributeNode NamedEntityGraph NamedEntityGraphs
  NamedNativeQueries NamedNativeQuery NamedStoredProcedureQueries NamedStoredProcedureQuery NamedSubgraph OneToMany OneToOne OrderBy OrderColumn
  PersistenceContext PersistenceContexts PersistenceProperty PersistenceUnit PersistenceUnits PostLoad PostPersist PostRemove PostUpdate PrePersist PreRemove
  PreUpdate PrimaryKeyJoinColumns QueryHint SecondaryTables SequenceGenerator SequenceGenerators SqlResultSetMapping SqlResultSetMappings
  StoredProcedureParameter Table TableGenerator TableGenerators Temporal TemporalType Transient UniqueConstraint Version
`),
]);

export const hibernateNames: ReadonlySet<string> = new Set(
  words(`
  AccessType Any AnyDiscriminator AnyDiscriminatorValue AnyKeyJavaClass AnyMetaDef AttributeAccessor Bag BatchSize Cache Cascade Check CollectionId CollectionType
  ColumnDefault ColumnTransformer Columns Comment CompositeType CreationTimestamp CurrentTimestamp DiscriminatorFormula DiscriminatorOptions DynamicInsert
  DynamicUpdate EmbeddableInstantiator EmbeddedColumnNaming Fetch Filter FilterDef Formula Generated GeneratedColumn GenericGenerator GenericGenerators Immutable
  JavaType JdbcType JdbcTypeCode JoinColumnOrFormula JoinColumnsOrFormulas JoinFormula LazyCollection LazyToOne ListIndexBase ManyToAny MapKeyType NaturalId
  Nationalized NotFound OnDelete OptimisticLock Parent PropertyRef SQLDelete SQLInsert SQLOrder SQLRestriction SQLUpdate SoftDelete SortComparator SortNatural
  Struct Subselect Synchronize Target TargetEmbeddable TenantId Type TypeDef UpdateTimestamp UuidGenerator View Where
`),
);

export const lombokNames: ReadonlySet<string> = new Set(
  words(`
  Data Value Getter Setter Builder NoArgsConstructor AllArgsConstructor RequiredArgsConstructor ToString EqualsAndHashCode NonNull
`),
);

/** Decorators of `@themost/jspa` and of libraries that follow Hibernate's names. */
export const typeScriptNames: ReadonlySet<string> = new Set([
  ...jpaNames,
  ...words('Formula ColumnDefault Immutable NaturalId OnDelete Type Where'),
]);

/** The name under which the readers know a Java annotation; undefined for one that has no bearing on mappings. */
export function javaAnnotationName(module: string, name: string): string | undefined {
  if (module === 'jakarta.persistence' || module === 'javax.persistence') return name;
  if (module === 'org.hibernate.annotations') return jpaNames.has(name) && !name.startsWith('NamedQuer') ? `hibernate.${name}` : name;
  if (module.startsWith('org.hibernate.envers')) return name;
  if (module === 'lombok' || module === 'lombok.experimental') return `lombok.${name}`;
  if (module === 'org.springframework.data.jpa.repository') return `spring.${name}`;
  return /^org\.(?:eclipse\.persistence|apache\.openjpa)\./.test(module) ? `vendor.${name}` : undefined;
}
