function words(list: string): ReadonlySet<string> {
  return new Set(list.split(' '));
}

export const setOperators = words('union intersect except');
export const joinWords = words('join inner left right full outer cross');
/** Words that end an operand wherever they stand. `ORDER` and `GROUP` do so only in front of `BY`. */
export const boundaries = words('select from where having set join on union intersect except and or as');
/** Words that may follow an item of the FROM clause, and so are not its alias. */
export const afterDeclaration = new Set([...boundaries, ...joinWords, ...words('with limit offset fetch in')]);

export const prefixOperators = words('+ - not distinct case when exists all any some every');
export const infixOperators = words(
  '+ - * / % || = <> != ^= < > <= >= and or like ilike escape between in contains includes intersects when then else',
);
export const postfixOperators = words('end asc desc');
export const negatable = words('like ilike between in member contains includes intersects');
export const isPredicates = words('null empty true false');
export const constants = words(
  'null true false current_date current_time current_timestamp current_instant ' +
    'local_date local_time local_datetime offset_datetime instant sysdate',
);
export const temporalQualifiers = words('local current offset zoned');
export const temporalTypes = words('date time datetime timestamp instant');
export const temporalUnits = words('year quarter month week day hour minute second millisecond microsecond nanosecond epoch');

/** Functions that take a unit as a bare word. */
export const unitFunctions = words('function trunc truncate timestampadd timestampdiff dateadd datediff date_trunc date_part datepart');
/** Functions whose arguments hold names that are no attributes. */
export const opaqueFunctions = words('column convert');
/** Functions with words between their arguments, and those words. */
export const wordedFunctions = words('extract trim substring overlay pad');
export const argumentWords = words('from for placing with leading trailing both');

export const afterOperand = new Set([
  ...afterDeclaration,
  ...infixOperators,
  ...postfixOperators,
  ...words('is not member order group nulls'),
]);
