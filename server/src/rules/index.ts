import { cascadeIntoImmutable } from './advice/cascade-into-immutable';
import { cascadePersistWithoutMerge } from './advice/cascade-persist-without-merge';
import { cascadeRemoveShared } from './advice/cascade-remove-shared';
import { idClassContract } from './advice/id-class-contract';
import { lazyInverseOneToOne } from './advice/lazy-inverse-one-to-one';
import { missingOrphanRemoval } from './advice/missing-orphan-removal';
import { multipleEagerBags } from './advice/multiple-eager-bags';
import { recursiveLombokMethod } from './advice/recursive-lombok-method';
import { reservedWord } from './advice/reserved-word';
import { unorderedListCollection } from './advice/unordered-list-collection';
import { badOrderBy } from './associations/bad-order-by';
import { bothSidesOwning } from './associations/both-sides-owning';
import { cascadeRemoveBothSides } from './associations/cascade-remove-both-sides';
import { eagerCycle } from './associations/eager-cycle';
import { incompatibleTargets } from './associations/incompatible-targets';
import { initializedRelation } from './associations/initialized-relation';
import { inverseKindMismatch } from './associations/inverse-kind-mismatch';
import { inverseMismatch } from './associations/inverse-mismatch';
import { joinOnInverseSide } from './associations/join-on-inverse-side';
import { mappedByBothSides } from './associations/mapped-by-both-sides';
import { mappedByNotAssociation } from './associations/mapped-by-not-association';
import { mappedByUnknown } from './associations/mapped-by-unknown';
import { mappedByWrongType } from './associations/mapped-by-wrong-type';
import { missingAssociation } from './associations/missing-association';
import { missingJoinColumn } from './associations/missing-join-column';
import { missingJoinTable } from './associations/missing-join-table';
import { missingMappedBy } from './associations/missing-mapped-by';
import { optionOnInverseSide } from './associations/option-on-inverse-side';
import { requiredRelationCycle } from './associations/required-relation-cycle';
import { setNullOnRequired } from './associations/set-null-on-required';
import { targetNotEntity } from './associations/target-not-entity';
import { targetNotInUnit } from './associations/target-not-in-unit';
import { unboundGeneric } from './associations/unbound-generic';
import { unknownRelationId } from './associations/unknown-relation-id';
import { unmappedCollection } from './associations/unmapped-collection';
import { conflictingAnnotations } from './classes/conflicting-annotations';
import { duplicateEntityName } from './classes/duplicate-entity-name';
import { invalidOption } from './classes/invalid-option';
import { missingSetter } from './classes/missing-setter';
import { mixedAccess } from './classes/mixed-access';
import { noDefaultConstructor } from './classes/no-default-constructor';
import { unextendableEntity } from './classes/unextendable-entity';
import { columnNeverWritten } from './columns/column-never-written';
import { detachedKeyColumn } from './columns/detached-key-column';
import { duplicateTable } from './columns/duplicate-table';
import { enumWithoutValues } from './columns/enum-without-values';
import { ignoredColumnOverride } from './columns/ignored-column-override';
import { joinColumnCount } from './columns/join-column-count';
import { joinColumnIsGeneratedKey } from './columns/join-column-is-generated-key';
import { lengthNotSupported } from './columns/length-not-supported';
import { mixedInsertable } from './columns/mixed-insertable';
import { referencedColumnNotUnique } from './columns/referenced-column-not-unique';
import { repeatedColumn } from './columns/repeated-column';
import { unknownOverridePath } from './columns/unknown-override-path';
import { unknownReferencedColumn } from './columns/unknown-referenced-column';
import { unknownSecondaryTable } from './columns/unknown-secondary-table';
import { unsupportedByDriver } from './columns/unsupported-by-driver';
import { duplicateIndexName } from './indexes/duplicate-index-name';
import { indexWithoutColumns } from './indexes/index-without-columns';
import { unknownIndexColumn } from './indexes/unknown-index-column';
import { conflictingChildColumns } from './inheritance/conflicting-child-columns';
import { discriminatorMapMismatch } from './inheritance/discriminator-map-mismatch';
import { duplicateDiscriminator } from './inheritance/duplicate-discriminator';
import { incompleteTree } from './inheritance/incomplete-tree';
import { missingDiscriminator } from './inheritance/missing-discriminator';
import { mixedInheritance } from './inheritance/mixed-inheritance';
import { plainClassInHierarchy } from './inheritance/plain-class-in-hierarchy';
import { requiredColumnInSubclass } from './inheritance/required-column-in-subclass';
import { sharedSiblingCollections } from './inheritance/shared-sibling-collections';
import { tableOnSubclass } from './inheritance/table-on-subclass';
import { badMapsId } from './keys/bad-maps-id';
import { conflictingIds } from './keys/conflicting-ids';
import { idClassMismatch } from './keys/id-class-mismatch';
import { invalidVersionType } from './keys/invalid-version-type';
import { inverseSidePrimary } from './keys/inverse-side-primary';
import { missingId } from './keys/missing-id';
import { multipleVersions } from './keys/multiple-versions';
import { nullablePrimaryKey } from './keys/nullable-primary-key';
import { unknownGenerator } from './keys/unknown-generator';
import { queryUnknownAlias } from './queries/query-unknown-alias';
import { queryUnknownAttribute } from './queries/query-unknown-attribute';
import { queryUnknownEntity } from './queries/query-unknown-entity';
import { classUsedBeforeDefinition } from './types/class-used-before-definition';
import { columnTypeMismatch } from './types/column-type-mismatch';
import { notEmbeddable } from './types/not-embeddable';
import { nullabilityMismatch } from './types/nullability-mismatch';
import { targetTypeMismatch } from './types/target-type-mismatch';
import { toManyNotCollection } from './types/to-many-not-collection';
import { toOneOnCollection } from './types/to-one-on-collection';
import { uninferableColumnType } from './types/uninferable-column-type';
import { wrapperMismatch } from './types/wrapper-mismatch';
import { listWithoutIndex } from './xml/list-without-index';
import { malformedXml } from './xml/malformed-xml';
import { missingMappingFile } from './xml/missing-mapping-file';
import { unknownAttribute } from './xml/unknown-attribute';
import { unknownClass } from './xml/unknown-class';
import { unreadableFile } from './xml/unreadable-file';
import { xmlSchemaViolation } from './xml/xml-schema-violation';
import type { Rule } from './rule';

export const rules: readonly Rule[] = [
  badMapsId,
  badOrderBy,
  bothSidesOwning,
  cascadeIntoImmutable,
  cascadePersistWithoutMerge,
  cascadeRemoveBothSides,
  cascadeRemoveShared,
  classUsedBeforeDefinition,
  columnNeverWritten,
  columnTypeMismatch,
  conflictingAnnotations,
  conflictingChildColumns,
  conflictingIds,
  detachedKeyColumn,
  discriminatorMapMismatch,
  duplicateDiscriminator,
  duplicateEntityName,
  duplicateIndexName,
  duplicateTable,
  eagerCycle,
  enumWithoutValues,
  idClassContract,
  idClassMismatch,
  ignoredColumnOverride,
  incompleteTree,
  indexWithoutColumns,
  incompatibleTargets,
  initializedRelation,
  invalidOption,
  invalidVersionType,
  inverseKindMismatch,
  inverseMismatch,
  inverseSidePrimary,
  joinColumnCount,
  joinColumnIsGeneratedKey,
  joinOnInverseSide,
  lazyInverseOneToOne,
  lengthNotSupported,
  listWithoutIndex,
  malformedXml,
  mappedByBothSides,
  mappedByNotAssociation,
  mappedByUnknown,
  mappedByWrongType,
  missingAssociation,
  missingDiscriminator,
  missingId,
  missingJoinColumn,
  missingJoinTable,
  missingMappedBy,
  missingMappingFile,
  missingOrphanRemoval,
  missingSetter,
  mixedAccess,
  mixedInheritance,
  mixedInsertable,
  multipleEagerBags,
  multipleVersions,
  noDefaultConstructor,
  notEmbeddable,
  nullabilityMismatch,
  nullablePrimaryKey,
  optionOnInverseSide,
  queryUnknownAlias,
  queryUnknownAttribute,
  queryUnknownEntity,
  recursiveLombokMethod,
  referencedColumnNotUnique,
  repeatedColumn,
  plainClassInHierarchy,
  requiredColumnInSubclass,
  requiredRelationCycle,
  reservedWord,
  setNullOnRequired,
  sharedSiblingCollections,
  tableOnSubclass,
  targetNotEntity,
  targetNotInUnit,
  targetTypeMismatch,
  toManyNotCollection,
  toOneOnCollection,
  unboundGeneric,
  unextendableEntity,
  uninferableColumnType,
  unknownAttribute,
  unknownClass,
  unknownGenerator,
  unknownIndexColumn,
  unknownOverridePath,
  unknownReferencedColumn,
  unknownRelationId,
  unknownSecondaryTable,
  unmappedCollection,
  unorderedListCollection,
  unreadableFile,
  unsupportedByDriver,
  wrapperMismatch,
  xmlSchemaViolation,
];
