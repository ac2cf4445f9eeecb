import type { Site } from '../syntax/site';
import { isDecided } from './operators';
import { computedText, scalar, slot, spreadInto, unknown, type External, type List, type Slot, type Value } from './values';

export type Caller = (callee: Value, args: readonly Slot[]) => Value;

/** The few library functions that options and wrapper decorators are built with; undefined for any other. */
export function callFunction({ module, name }: External, args: readonly Slot[], site: Site, certain: boolean): Value | undefined {
  if (name === 'applyDecorators' && module.startsWith('@nestjs/')) return listOf([...args], site);
  if (name === 'registerDecorator' && module === 'class-validator') return scalar(undefined, site);
  const first = args[0]?.value;
  if (module !== '' || !first) return undefined;
  if (name === 'Object.freeze' || (name === 'String' && first.kind === 'text')) return first;
  if (name === 'Array.isArray') return isDecided(first) ? scalar(first.kind === 'list', site) : unknown(site);
  if (name === 'Object.values' && first.kind === 'record' && !first.open) return listOf([...first.fields], site);
  if (name !== 'Object.assign' || first.kind !== 'record') return undefined;
  for (const { value } of args.slice(1)) spreadInto(first, certain ? value : unknown(site));
  return first;
}

export function callMethod(
  receiver: Value,
  name: string,
  args: readonly Slot[],
  site: Site,
  certain: boolean,
  call: Caller,
): Value | undefined {
  if (receiver.kind === 'text') {
    if (name === 'toString') return receiver;
    if (name === 'toLowerCase') return computedText(receiver.value.toLowerCase(), site);
    return name === 'toUpperCase' ? computedText(receiver.value.toUpperCase(), site) : undefined;
  }
  if (receiver.kind !== 'list') return undefined;
  if (name === 'push' || name === 'unshift') {
    if (certain) receiver.items[name](...args);
    else receiver.open = true;
    return unknown(site);
  }
  const callback = args[0]?.value;
  if (!callback || receiver.open || (name !== 'forEach' && name !== 'map')) return undefined;
  return listOf(
    receiver.items.map((item) => slot(call(callback, [item]))),
    site,
  );
}

function listOf(items: Slot[], { file, start, end }: Site): List {
  return { kind: 'list', items, open: false, file, start, end };
}
