import type { Settings } from '../../dialects/common/settings';
import type { Family } from '../../model/dialect';
import { isAssociation, isPartOfId, type Association, type Entity } from '../../model/entity';
import type { Fact } from '../../model/facts';
import type { Model } from '../../model/model';
import type { ForeignKey, Table } from '../../model/table';

export interface Context {
  readonly model: Model;
  readonly settings: Settings;
}

export interface PlacedKey extends Context {
  readonly key: ForeignKey;
  readonly kind: Table['kind'];
  readonly attribute: Association | undefined;
}

/** What an ORM's schema generator does unasked. */
interface Habits {
  /** The hint that names the project's database. */
  readonly driverHint: string;
  /** A member of type `number` is stored as an integer. */
  readonly wholeNumbers: boolean;
  /** It makes the columns that a foreign key refers to unique. */
  readonly indexesReferences: boolean;
  /** A one-to-one is unique even without a foreign key. */
  readonly uniqueWithoutKey: boolean;
  /** The stated rule, or the default. */
  readonly deleteRule: (key: PlacedKey) => Fact<string> | string | undefined;
}

const jpa: Habits = {
  driverHint: 'jpa.driver',
  wholeNumbers: false,
  indexesReferences: true,
  uniqueWithoutKey: true,
  deleteRule: (placed) => placed.attribute?.association.onDelete ?? (placed.kind === 'join' ? undefined : ruleOfOtherEnd(placed)),
};

const typeorm: Habits = {
  driverHint: 'typeorm.driver',
  wholeNumbers: true,
  indexesReferences: false,
  uniqueWithoutKey: false,
  deleteRule(placed) {
    const { key, kind, attribute, model } = placed;
    if (kind === 'entity') return attribute?.association.onDelete;
    const inverse = attribute && key.columns[0]?.role === 'target' ? model.pairs.namedAssociation(attribute) : undefined;
    return (key.columns[0]?.role === 'target' ? inverse : attribute)?.association.onDelete ?? 'cascade';
  },
};

const mikroOrm: Habits = {
  driverHint: 'mikro.driver',
  wholeNumbers: true,
  indexesReferences: false,
  uniqueWithoutKey: true,
  deleteRule({ key, kind, attribute, settings }) {
    if (!attribute || kind === 'join' || attribute.association.onDelete) return attribute?.association.onDelete ?? 'cascade';
    const { entity, mapping, association } = attribute;
    const isSeven =
      mapping.marker?.module.startsWith('@mikro-orm/decorators') ||
      (settings.dependencyVersion('@mikro-orm/core', mapping.site.file) ?? 6) >= 7;
    const ids = entity.attributes.filter(isPartOfId);
    const isWholeKey = isPartOfId(attribute) && (isSeven ? ids.every(isAssociation) : ids.length === 1);
    if (isWholeKey || (!isSeven && association.cascade?.value?.includes('remove'))) return 'cascade';
    return key.columns[0]?.nullable ? 'set null' : undefined;
  },
};

const habits: Readonly<Record<Family, Habits>> = { jpa, hbm: jpa, typeorm, 'mikro-orm': mikroOrm };

export function habitsOf({ dialect }: Entity): Habits {
  return habits[dialect.family];
}

function ruleOfOtherEnd({ attribute, model }: PlacedKey): Fact<string> | undefined {
  return attribute && model.pairs.otherEnd(attribute)?.association.onDelete;
}
