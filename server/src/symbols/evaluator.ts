import type { Access, ArrayLiteral, Call, Expression, ObjectLiteral, Operation } from '../syntax/expressions';
import type { Site, Text } from '../syntax/site';
import { callFunction, callMethod } from './built-ins';
import { Constants } from './constants';
import { dottedName } from './java-names';
import { isDecided, operate, truthOf } from './operators';
import { assignVariable, findVariable, runFunction } from './statements';
import type { Symbols } from './symbols';
import { computedText, fieldOf, isAbsent, scalar, setField, slot, spreadInto, unknown } from './values';
import type { Invocation, List, RecordValue, Scope, Slot, Value } from './values';

const maximumSteps = 20_000;
const maximumDepth = 120;

/** A library's decorator that was applied to the subject; `conditional` when an undecided condition stood around it. */
export interface Application {
  readonly decorator: Invocation;
  readonly conditional: boolean;
}

/** An object may carry the subject to a function that is followed; one that is nested deeper counts as escaped at once. */
function holdsSubject(value: Value): boolean {
  return value.kind === 'subject' || (value.kind === 'record' && value.fields.some((field) => field.value.kind === 'subject'));
}

/** Works out one expression from the source text. Nothing is run, and what cannot be followed is unknown. */
export class Evaluator {
  readonly applications: Application[] = [];
  /** The subject went somewhere that cannot be followed, so more may be done to it than `applications` say. */
  escaped = false;
  /** How many undecided conditions stand around the current step. */
  doubt = 0;
  private steps = 0;
  private depth = 0;
  private readonly constants: Constants;

  constructor(private readonly symbols: Symbols) {
    this.constants = new Constants(symbols, (expression, scope) => this.evaluate(expression, scope));
  }

  evaluate(expression: Expression, scope: Scope): Value {
    if (expression.kind === 'string') return expression.text;
    if (expression.kind === 'literal') return expression;
    if (++this.steps > maximumSteps || this.depth > maximumDepth) {
      this.escaped = true;
      return unknown(expression);
    }
    this.depth++;
    const value = this.compute(expression, scope);
    this.depth--;
    return value;
  }

  evaluateAll(expressions: readonly Expression[], scope: Scope): { items: Slot[]; open: boolean } {
    const items: Slot[] = [];
    let open = false;
    for (const at of expressions) {
      const value = this.evaluate(at.kind === 'spread' ? at.operand : at, scope);
      if (at.kind !== 'spread') items.push({ value, at });
      else if (value.kind === 'list' && !value.open && (this.steps += value.items.length) < maximumSteps) items.push(...value.items);
      else {
        open = true;
        items.push({ value: unknown(at), at });
      }
    }
    return { items, open };
  }

  call(callee: Value, args: readonly Slot[], site: Site): Value {
    if (callee.kind === 'function') return runFunction(this, callee, args, site);
    const { file, start, end } = site;
    if (args[0]?.value.kind === 'subject') {
      if (callee.kind === 'invocation' && callee.args && callee.module !== '') {
        this.applications.push({ decorator: callee, conditional: this.doubt > 0 });
        return scalar(undefined, site);
      }
      if (callee.kind === 'list' && !callee.open) {
        for (const item of callee.items) this.call(item.value, args, site);
        return scalar(undefined, site);
      }
    }
    const builtIn = callee.kind === 'external' ? callFunction(callee, args, site, this.doubt === 0) : undefined;
    if (builtIn) return builtIn;
    for (const { value } of args) this.release(value);
    if (callee.kind === 'external') return { kind: 'invocation', module: callee.module, name: callee.name, args, file, start, end };
    return callee.kind === 'invocation' && !callee.args ? { ...callee, args, end } : unknown(site);
  }

  member(object: Value, key: Text, site: Site): Value {
    const { file, start, end } = site;
    const name = key.value;
    switch (object.kind) {
      case 'path':
        return { kind: 'path', segments: [...object.segments, key], file, start, end };
      case 'record':
        return fieldOf(object, name)?.value ?? (object.open || name === 'constructor' ? unknown(site) : scalar(undefined, site));
      case 'list':
        return (
          (object.open ? undefined : name === 'length' ? scalar(object.items.length, site) : object.items[Number(name)]?.value) ??
          unknown(site)
        );
      case 'class':
        return this.constants.ofMember(object.id, name, site) ?? unknown(site);
      case 'module':
        return this.constants.ofSymbol(this.symbols.typeScript.memberOf({ kind: 'module', file: object.path }, name, 'value'), site);
      case 'external':
        return { kind: 'external', module: object.module, name: object.name ? `${object.name}.${name}` : name, file, start, end };
      case 'invocation':
        return { kind: 'invocation', module: object.module, name, args: undefined, receiver: object, file, start, end };
      case 'subject':
        return name === 'constructor' || name === 'prototype' ? object : unknown(site);
      default:
        return isAbsent(object) ? scalar(undefined, site) : unknown(site);
    }
  }

  doubting<T>(step: () => T): T {
    this.doubt++;
    const result = step();
    this.doubt--;
    return result;
  }

  /** Notes that a value goes where it cannot be followed. */
  release(value: Value): void {
    if (holdsSubject(value) || (value.kind === 'function' && this.seesSubject(value.scope))) this.escaped = true;
  }

  seesSubject(scope: Scope | undefined): boolean {
    return scope !== undefined && ([...(scope.variables?.values() ?? [])].some(holdsSubject) || this.seesSubject(scope.parent));
  }

  private compute(expression: Expression, scope: Scope): Value {
    const { file, start, end } = expression;
    switch (expression.kind) {
      case 'identifier':
        return findVariable(scope, expression.name) ?? this.constants.ofName(expression.name, expression, scope);
      case 'object':
        return this.record(expression, scope);
      case 'array':
        return this.list(expression, scope);
      case 'function':
        return { kind: 'function', node: expression, scope, file, start, end };
      case 'class':
        return { kind: 'class', id: expression.id, scope, file, start, end };
      case 'access':
        return this.access(expression, scope);
      case 'call':
        return expression.form === 'annotation' ? this.nestedAnnotation(expression, scope) : this.invoke(expression, scope);
      case 'operation':
        return this.operation(expression, scope);
      default:
        if (this.seesSubject(scope)) this.escaped = true;
        return unknown(expression);
    }
  }

  private keyOf(expression: Expression, scope: Scope): Text | undefined {
    const key = this.evaluate(expression, scope);
    return key.kind === 'text' ? key : key.kind === 'literal' ? computedText(String(key.value), key) : undefined;
  }

  private access(expression: Access, scope: Scope): Value {
    const key = this.keyOf(expression.key, scope);
    const value = key ? this.member(this.evaluate(expression.object, scope), key, expression) : unknown(expression);
    if (value.kind !== 'external' || value.module !== '' || scope.code.language !== 'java') return value;
    const qualified = this.symbols.java.qualified(value.name, scope.code.path);
    return qualified ? this.constants.ofSymbol(qualified, expression) : value;
  }

  private list(expression: ArrayLiteral, scope: Scope): List {
    const { items, open } = this.evaluateAll(expression.items, scope);
    for (const { value } of items) this.release(value);
    return { kind: 'list', items, open, file: expression.file, start: expression.start, end: expression.end };
  }

  private record({ entries, file, start, end }: ObjectLiteral, scope: Scope): RecordValue {
    const record: RecordValue = { kind: 'record', fields: [], open: false, file, start, end };
    for (const entry of entries) {
      const at = entry.value;
      const value = this.evaluate(at.kind === 'spread' ? at.operand : at, scope);
      const key = typeof entry.key === 'object' ? this.keyOf(entry.key, scope)?.value : entry.key;
      if (value.kind === 'record' && holdsSubject(value)) this.escaped = true;
      if (at.kind === 'spread') spreadInto(record, value);
      else if (key === undefined) record.open = true;
      else setField(record, { key, value, at, entry });
    }
    return record;
  }

  private nestedAnnotation({ callee, args, file, start, end }: Call, scope: Scope): RecordValue {
    const at = args?.[0];
    const value = at && this.evaluate(at, scope);
    const fields =
      !at || !value ? [] : at.kind === 'object' && value.kind === 'record' ? value.fields : [{ key: 'value', value, at, entry: at }];
    return { kind: 'record', fields, open: false, label: dottedName(callee)?.split('.').pop(), file, start, end };
  }

  private invoke(expression: Call, scope: Scope): Value {
    const { callee } = expression;
    if (callee.kind !== 'access' || callee.key.kind !== 'string') {
      return this.call(this.evaluate(callee, scope), this.evaluateAll(expression.args ?? [], scope).items, expression);
    }
    const receiver = this.evaluate(callee.object, scope);
    const args = this.evaluateAll(expression.args ?? [], scope).items;
    const name = callee.key.text;
    if (receiver.kind === 'subject') this.escaped = true;
    const result = callMethod(receiver, name.value, args, expression, this.doubt === 0, (callback, given) =>
      this.call(callback, given, expression),
    );
    if (!result && receiver.kind === 'list' && /^(?:splice|pop|shift)$/.test(name.value)) receiver.open = true;
    return result ?? this.call(this.member(receiver, name, callee), args, expression);
  }

  private operation(expression: Operation, scope: Scope): Value {
    const { operator, operands } = expression;
    const [first, second, third] = operands;
    if (!first) return unknown(expression);
    if (operator === 'delete') return this.assign(first, scalar(undefined, expression), scope);
    if (operator === '=' && second) return this.assign(first, this.evaluate(second, scope), scope);
    if (operator === '++' || operator === '--' || /^[-+*/%]=$/.test(operator)) return this.assign(first, unknown(expression), scope);
    if (!second || !/^(?:\?:|&&=?|\|\|=?|\?\?=?)$/.test(operator))
      return operate(
        operator,
        operands.map((operand) => this.evaluate(operand, scope)),
        expression,
      );

    const left = this.evaluate(first, scope);
    const holds = operator.startsWith('??') ? (isDecided(left) ? !isAbsent(left) : undefined) : truthOf(left);
    const right = (): Value =>
      operator.endsWith('=') ? this.assign(first, this.evaluate(second, scope), scope) : this.evaluate(second, scope);
    const other = (): Value => (third ? this.evaluate(third, scope) : left);
    if (holds !== undefined) return holds === (operator === '?:' || operator.startsWith('&&')) ? right() : other();
    const possible = this.doubting(() => [right(), other()]);
    for (const value of possible) this.release(value);
    // `unknown && false` is false whichever way it goes.
    return operator === '&&' && possible[0] && truthOf(possible[0]) === false ? possible[0] : unknown(expression);
  }

  private assign(place: Expression, value: Value, scope: Scope): Value {
    if (place.kind === 'identifier' && assignVariable(scope, place.name, value, this.doubt)) return value;
    this.release(value);
    if (place.kind !== 'access') return value;
    const object = this.evaluate(place.object, scope);
    const key = this.keyOf(place.key, scope)?.value;
    if (object.kind !== 'record') this.release(object);
    else if (key === undefined) spreadInto(object, unknown(place));
    else setField(object, { key, entry: place, ...slot(this.doubt > 0 ? unknown(place) : value) });
    return value;
  }
}
