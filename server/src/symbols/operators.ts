import type { Site, Text } from '../syntax/site';
import { computedText, fieldOf, isAbsent, scalar, unknown, type Value } from './values';

const longestText = 1 << 20;

export function isDecided(value: Value): boolean {
  return value.kind !== 'unknown' && value.kind !== 'external' && value.kind !== 'invocation';
}

export function truthOf(value: Value): boolean | undefined {
  if (value.kind === 'text' || value.kind === 'literal') return Boolean(value.value);
  return isDecided(value) ? true : undefined;
}

/** The operators that evaluate all their operands. */
export function operate(operator: string, operands: readonly Value[], site: Site): Value {
  const [left, right] = operands;
  if (!left) return unknown(site);
  if (operator === 'template' || (operator === '+' && right)) return add(operands, site);
  if (operator === 'typeof') {
    const name = typeName(left);
    return name ? computedText(name, site) : unknown(site);
  }
  if (operator === '-' && !right && left.kind === 'literal' && typeof left.value === 'number') return scalar(-left.value, site);
  const truth = operator === '!' ? negate(truthOf(left)) : right && compare(operator, left, right);
  return truth === undefined ? unknown(site) : scalar(truth, site);
}

function negate(truth: boolean | undefined): boolean | undefined {
  return truth === undefined ? undefined : !truth;
}

function typeName(value: Value): string | undefined {
  if (value.kind === 'literal') return typeof value.value;
  if (value.kind === 'text') return 'string';
  if (value.kind === 'function' || value.kind === 'class') return 'function';
  return value.kind === 'record' || value.kind === 'list' ? 'object' : undefined;
}

function compare(operator: string, left: Value, right: Value): boolean | undefined {
  if (operator === 'instanceof' && right.kind === 'external' && isDecided(left) && left.kind !== 'subject') {
    return right.name === 'Array' ? left.kind === 'list' : right.name === 'Function' ? typeName(left) === 'function' : undefined;
  }
  if (operator === 'in' && left.kind === 'text' && right.kind === 'record')
    return fieldOf(right, left.value) ? true : right.open ? undefined : false;
  if (!/^[=!]==?$/.test(operator) || !isDecided(left) || !isDecided(right)) return undefined;
  const isPrimitive = (value: Value): boolean => value.kind === 'text' || value.kind === 'literal';
  if (!isPrimitive(left) && !isPrimitive(right)) return undefined;
  const equal =
    (operator.length === 2 && isAbsent(left) && isAbsent(right)) || ('value' in left && 'value' in right && left.value === right.value);
  return operator.startsWith('!') ? !equal : equal;
}

function add(operands: readonly Value[], site: Site): Value {
  const numbers = operands.flatMap((operand) => (operand.kind === 'literal' && typeof operand.value === 'number' ? [operand.value] : []));
  if (numbers.length === operands.length)
    return scalar(
      numbers.reduce((sum, number) => sum + number),
      site,
    );
  const parts: Text[] = [];
  for (const operand of operands) {
    if (operand.kind === 'text') parts.push(operand);
    else if (operand.kind === 'literal') parts.push(computedText(String(operand.value), operand));
    else return unknown(site);
  }
  if (parts.reduce((length, part) => length + part.value.length, 0) > longestText) return unknown(site);
  return { kind: 'text', value: parts.map((part) => part.value).join(''), parts, file: site.file, start: site.start, end: site.end };
}
