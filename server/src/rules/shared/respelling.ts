import type { Fix } from '../../analysis/finding';
import { rewrite } from '../../model/changes';
import { textOf, type Fact } from '../../model/facts';
import { similarNames } from '../../model/spelling-hints';
import { fix } from '../rule';

/** `sure` are the names that it is known to stand for, such as the attribute behind a column's name. */
export function meantNames(wrong: string, candidates: Iterable<string>, sure: readonly string[] = []): string[] {
  return sure.length > 0 ? [...new Set(sure)] : similarNames(wrong, candidates);
}

/** A constant is changed where it is declared, which may reach further, so that is never safe. */
export function respellings(fact: Fact<string>, names: readonly string[], mayBeSafe = false): (Fix | undefined)[] {
  return names.map((name) => {
    const inPlace = rewrite(fact, name);
    return fix(`Change to '${name}'`, inPlace ?? rewrite(textOf(fact), name), mayBeSafe && inPlace !== undefined && names.length === 1);
  });
}

export function didYouMean(names: readonly string[], otherwise: string): string {
  return names[0] === undefined ? otherwise : `Did you mean '${names[0]}'?`;
}

export function quoted(names: readonly (string | undefined)[]): string {
  return names.map((name) => `'${name ?? '?'}'`).join(', ');
}

/** The name itself, or with the first number that makes it new. */
export function unusedName(name: string, isTaken: (name: string) => boolean): string {
  let candidate = name;
  for (let number = 2; isTaken(candidate); number++) candidate = `${name}_${number}`;
  return candidate;
}
