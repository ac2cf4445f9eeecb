import type { Binding, Statement } from '../syntax/expressions';
import type { Site } from '../syntax/site';
import type { Evaluator } from './evaluator';
import { truthOf } from './operators';
import { scalar, unknown, type Closure, type Scope, type Slot, type Value } from './values';

/** How a block ends: by running out, by a throw, by a return, or by a return that may or may not be reached. */
type Outcome = { readonly kind: 'end' | 'throw' | 'maybe' } | { readonly kind: 'return'; readonly value: Value };

export function findVariable(scope: Scope | undefined, name: string): Value | undefined {
  return scope && (scope.variables?.get(name) ?? findVariable(scope.parent, name));
}

/** A variable that is set under a condition it does not share becomes unknown. False when there is no such variable. */
export function assignVariable(scope: Scope | undefined, name: string, value: Value, doubt: number): boolean {
  if (!scope) return false;
  if (!scope.variables?.has(name)) return assignVariable(scope.parent, name, value, doubt);
  scope.variables.set(name, doubt > (scope.doubt ?? 0) ? unknown(value) : value);
  return true;
}

export function runFunction(evaluator: Evaluator, closure: Closure, args: readonly Slot[], site: Site): Value {
  const scope = openScope(closure.scope, evaluator);
  const { file, start, end } = site;
  closure.node.parameters.forEach((parameter, index) => {
    const value: Value = parameter.rest
      ? { kind: 'list', items: args.slice(index), open: false, file, start, end }
      : (args[index]?.value ?? scalar(undefined, site));
    bind(evaluator, parameter, value, scope);
  });
  const outcome = runBlock(evaluator, closure.node.body, scope, site);
  if (outcome.kind === 'return') return outcome.value;
  return outcome.kind === 'end' ? scalar(undefined, closure) : unknown(site);
}

function openScope(parent: Scope, { doubt }: Evaluator): Scope {
  return { code: parent.code, owner: parent.owner, variables: new Map(), parent, doubt };
}

function bind(evaluator: Evaluator, binding: Binding, given: Value, scope: Scope): void {
  const isMissing = given.kind === 'literal' && given.value === undefined;
  const value = isMissing && binding.fallback ? evaluator.evaluate(binding.fallback, scope) : given;
  if (binding.name !== undefined) scope.variables?.set(binding.name, value);
  for (const field of binding.fields ?? []) {
    const isRest = field.binding.rest === true;
    const taken = (key: string): boolean => binding.fields?.some((other) => other !== field && other.key.value === key) ?? false;
    const rest = isRest && value.kind === 'record' ? { ...value, fields: value.fields.filter(({ key }) => !taken(key)) } : unknown(value);
    bind(evaluator, field.binding, isRest ? rest : evaluator.member(value, field.key, field.key), scope);
  }
}

function runBlock(evaluator: Evaluator, statements: readonly Statement[], scope: Scope, site: Site): Outcome {
  const doubt = evaluator.doubt;
  let outcome: Outcome = { kind: 'end' };
  for (const statement of statements) {
    const step = runStatement(evaluator, statement, scope, site);
    if (step.kind === 'end') continue;
    if (outcome.kind === 'end') outcome = step;
    if (step.kind !== 'maybe') break;
    evaluator.doubt = doubt + 1;
  }
  evaluator.doubt = doubt;
  return outcome;
}

function runStatement(evaluator: Evaluator, statement: Statement, scope: Scope, site: Site): Outcome {
  const valueOf = ({ value }: { value: Parameters<Evaluator['evaluate']>[0] | undefined }): Value =>
    value ? evaluator.evaluate(value, scope) : scalar(undefined, site);
  const nested = (statements: readonly Statement[]): Outcome => runBlock(evaluator, statements, openScope(scope, evaluator), site);
  switch (statement.kind) {
    case 'return':
      return { kind: 'return', value: valueOf(statement) };
    case 'throw':
      return { kind: 'throw' };
    case 'evaluate':
      valueOf(statement);
      return { kind: 'end' };
    case 'declare':
      bind(evaluator, statement.binding, valueOf(statement), scope);
      return { kind: 'end' };
    case 'if': {
      const truth = truthOf(evaluator.evaluate(statement.condition, scope));
      if (truth !== undefined) return nested(truth ? statement.then : statement.otherwise);
      const branches = evaluator.doubting(() => [nested(statement.then), nested(statement.otherwise)]);
      return { kind: branches.some(({ kind }) => kind === 'return' || kind === 'maybe') ? 'maybe' : 'end' };
    }
    case 'each': {
      const list = evaluator.evaluate(statement.items, scope);
      if (list.kind !== 'list' || list.open) return giveUp(evaluator, scope);
      for (const item of [...list.items]) {
        const inner = openScope(scope, evaluator);
        bind(evaluator, statement.binding, item.value, inner);
        const outcome = runBlock(evaluator, statement.body, inner, site);
        if (outcome.kind !== 'end') return outcome;
      }
      return { kind: 'end' };
    }
    case 'opaque':
      return giveUp(evaluator, scope);
  }
}

function giveUp(evaluator: Evaluator, scope: Scope): Outcome {
  if (evaluator.seesSubject(scope)) evaluator.escaped = true;
  return { kind: 'maybe' };
}
