import { hoverAt } from '../../server/src/features/hover/hover';

/** Options whose objects hold the user's own keys, and no options. */
const freeForm = /^(?:orderBy|discriminatorMap|default|transformer|where|cond|options)$/;

function* inExpression(expression, path) {
  if (expression.kind === 'array') for (const item of expression.items) yield* inExpression(item, path);
  if (expression.kind === 'call' && expression.form === 'annotation') yield* inCall(expression, path);
  if (expression.kind === 'function') for (const { value } of expression.body) if (value && /properties/.test(path)) yield* inExpression(value, path);
  if (expression.kind === 'call' && expression.callee.kind === 'access' && /properties/.test(path)) {
    yield { offset: expression.callee.key.start, what: `${path} .${expression.callee.key.text.value}()` };
    yield* inExpression(expression.callee.object, path);
  }
  for (const { key, start, value } of expression.kind === 'object' ? expression.entries : []) {
    if (typeof key !== 'string') continue;
    yield { offset: start, what: `${path} ${key}` };
    if (!freeForm.test(key)) yield* inExpression(value, `${path} ${key}`);
  }
}

function* inCall(call, path = '') {
  const { callee } = call;
  const what = `${path} @${callee.name ?? callee.key?.text?.value}`.trim();
  yield { offset: callee.end - 1, what };
  for (const argument of call.args ?? []) yield* inExpression(argument, what);
}

function* inElement(element, file) {
  if (element.file !== file) return;
  yield { offset: element.nameSite.start, what: `<${element.name}>` };
  for (const { name, start } of element.attributes) yield { offset: start, what: `<${element.name}> ${name}` };
  for (const child of element.children) yield* inElement(child, file);
}

/** Every decorator, annotation, option, element and attribute of a file, told from its syntax alone, with its hover. */
export function hoversIn(engine, file) {
  const { sources } = engine.symbols;
  const root = sources.xml(file)?.root;
  const code = sources.code(file);
  const calls = [
    ...(code?.classes ?? []).flatMap((declaration) => [declaration, ...declaration.members]).flatMap(({ annotations }) => annotations),
    ...(code?.packageAnnotations ?? []),
    ...(code?.watchedCalls ?? []).filter(({ callee }) => /^(?:EntitySchema|defineEntity)$/.test(callee.name)),
  ];
  const places = [...(root && root.name !== 'project' ? inElement(root, file) : []), ...calls.flatMap((call) => [...inCall(call)])];
  return places.map((place) => ({ ...place, hover: hoverAt(engine, file, place.offset) }));
}
