import type { QueryMapping } from '../../model/mapping';
import { Evaluator } from '../../symbols/evaluator';
import type { Symbols } from '../../symbols/symbols';
import type { CodeFile } from '../../syntax/declarations';
import { encloses, siteOf } from '../../syntax/site';
import type { Annotation } from '../common/options';
import { queryOf } from './classes';

export const queryMethods = ['createQuery', 'createSelectionQuery', 'createMutationQuery'];

/** Spring Data's `@Query`, unless it holds SQL. */
export function repositoryQueries(annotations: readonly Annotation[]): QueryMapping[] {
  return annotations
    .filter(
      (annotation) =>
        annotation.name === 'spring.Query' && (!annotation.slot('nativeQuery') || annotation.flag('nativeQuery')?.value === false),
    )
    .flatMap((annotation) => [...queryOf(annotation.text('value'), true), ...queryOf(annotation.text('countQuery'), true)]);
}

/** The strings given to `createQuery`. Other libraries have a method of that name, so the file has to import JPA or Hibernate. */
export function createdQueries(symbols: Symbols, code: CodeFile, usesJpa: (module: string) => boolean): QueryMapping[] {
  if (code.watchedCalls.length === 0 || !code.imports.some(({ module }) => usesJpa(module))) return [];
  return code.watchedCalls.flatMap((call): QueryMapping[] => {
    const { callee } = call;
    const argument = call.args?.[0];
    if (!argument || callee.kind !== 'access' || callee.key.kind !== 'string' || !queryMethods.includes(callee.key.text.value)) return [];
    // A local variable may hide a constant of the same name, and constants are told by their capitals.
    if (argument.kind === 'identifier' && /[a-z]/.test(argument.name) && code.language === 'java') return [];
    const value = new Evaluator(symbols).evaluate(argument, {
      code,
      owner: code.classes.findLast((declaration) => encloses(declaration, call)),
    });
    return value.kind === 'text' ? [{ text: value, site: siteOf(argument), compiledAtStart: false }] : [];
  });
}
