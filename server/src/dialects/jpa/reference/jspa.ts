import type { Subject, Topic } from '../../reference';
import { type Definitions, type Options, plain, subject, topic } from './definition';

const only = '`@themost/jspa` only.';

const privileges = topic(
  `Who may read, create, update or delete these rows, as masks granted to accounts. ${only}`,
  'The default privileges of the model.',
  'The list replaces the defaults, so include the administrators.',
  "[{ mask: 15, type: 'global', account: 'Administrators' }]",
);

const fetchType = (whenLeftOut: string): Topic =>
  topic(
    'The `@themost/jspa` spelling of `fetch`: `FetchType.Eager` expands the attribute in every query.',
    `\`FetchType.${whenLeftOut}\`.`,
    'A lazy attribute is not loaded on first use: the query must expand it.',
    'FetchType.Eager',
  );

const cascadeType = topic(
  'The `@themost/jspa` spelling of `cascade`, as flags joined with `|`.',
  'Nothing cascades.',
  'Only one-to-one and one-to-many act on it, and with `Remove` (or `All`) the `Persist` flag is ignored.',
  'CascadeType.Remove',
);

const toMany = { cascadeType, fetchType: fetchType('Lazy'), privileges } satisfies Options;

/** Options that `@themost/jspa` adds to standard decorators. Their examples are values, in TypeScript. */
export const jspaOptions: Readonly<Record<string, Readonly<Record<string, Topic>>>> = {
  Entity: {
    version: topic(
      `The version of the model, which decides whether its table is upgraded. ${only}`,
      "`'1.0.0'`.",
      'Raise it when you change the columns, or the table stays as it was.',
      "'1.1.0'",
    ),
    abstract: topic(
      `Declares the entity to be only a base for others. ${only}`,
      '`false`.',
      'The loader does not pass it on to the model, so the entity stays concrete.',
      'true',
    ),
    privileges,
  },
  Column: {
    type: topic(
      `The data type of the column, or the entity that it refers to, as a name or a class. ${only}`,
      "The property's type, as `emitDecoratorMetadata` records it.",
      'The recorded type of an array is just `Array`, and that of an interface `Object`, so name those yourself.',
      'ColumnType.Text',
    ),
    additionalType: topic(
      `A second type that describes the value further, such as the shape of a JSON column. ${only}`,
      'None.',
      'It does not replace `type`, which still decides how the value is stored.',
      "'Preferences'",
    ),
    description: topic(
      `Text that documents the attribute in the model. ${only}`,
      'None.',
      'The loader passes it on only when `length` is set too.',
      "'Shown on invoices'",
    ),
    entity: topic(
      `The name of the entity that the column belongs to. ${only}`,
      'Filled in from the class when its name is already known.',
      'It does not name the target of an association; `type` does.',
      "'Order'",
    ),
  },
  ManyToOne: { cascadeType, fetchType: fetchType('Eager'), privileges },
  OneToOne: toMany,
  ManyToMany: toMany,
  OneToMany: {
    ...toMany,
    optional: topic(`Whether the collection may be absent. ${only}`, '`true`.', 'The loader treats it as optional either way.', 'false'),
  },
  ElementCollection: {
    fetchType: fetchType('Lazy'),
    privileges,
    optional: topic(
      `Whether the collection may be absent. ${only}`,
      '`true`.',
      'It concerns the attribute, not the single elements.',
      'false',
    ),
  },
  CollectionTable: {
    inverseJoinColumns: topic(
      `Names the column that holds the element. ${only}`,
      'The column `value`.',
      'Only the first entry is read.',
      "[{ name: 'tag' }]",
    ),
  },
};

function rule(meaning: string, example: string, options: Options): Subject {
  return subject(
    `${meaning} ${only}`,
    "Only the checks of the column's type, length and nullability apply.",
    'A property keeps one validation decorator: of several, only the topmost takes effect.',
    example,
    options,
  );
}

function hook(when: string, pitfall: string, example: string): Subject {
  return subject(`Runs the method ${when}. ${only}`, 'Nothing of yours runs then.', pitfall, example);
}

const message = plain('The error message for a value that fails.', '', 'A standard message.');
const minValue = plain('The smallest value allowed.', '');
const maxValue = plain('The greatest value allowed.', '');
const mustBeAsync = 'The method must return a promise, and `this` is not an instance of the entity.';

/** Decorators that only `@themost/jspa` has. Their arguments are positional, so each shows the decorator's whole example. */
export const jspaDecorators = {
  Formula: subject(
    `Computes the attribute with a function on every insert and update. ${only}`,
    'The value that the object holds is saved.',
    "Unlike Hibernate's formula it is no SQL expression: the result is stored in a column, over any value you set.",
    '@Column()\n@Formula(() => new Date())\nmodifiedAt?: Date;',
    { closure: plain('Gets the context, the model and the target object, and returns the value or a promise of it.', '') },
  ),
  ColumnDefault: subject(
    `Supplies a value with a function when a new entity is inserted without one. ${only}`,
    'A missing value stays missing.',
    'Any falsy value counts as missing, so `0`, `false` and an empty string are replaced too.',
    '@Column()\n@ColumnDefault(() => new Date())\ncreatedAt?: Date;',
    { closure: plain('Gets the context, the model and the target object, and returns the value or a promise of it.', '') },
  ),
  Permission: subject(
    `Records access privileges on a class. ${only}`,
    privileges.default,
    'The loader reads only the `privileges` option of `@Entity`, so put them there.',
    "@Permission([{ mask: PrivilegeMask.Read, type: 'global' }])\nclass Country { }",
    { items: plain('The privileges, each a mask with a type and an optional account.', '', 'Full access for the global scope.') },
  ),
  Pattern: rule('Requires the text to match a regular expression.', "@Pattern('^[A-Z]{3}$', 'Three capitals')\ncurrency?: string;", {
    pattern: plain('The regular expression, as a string.', '', 'Nothing is matched.'),
    patternMessage: message,
  }),
  Size: rule('Limits the length of a text.', '@Size(2, 80)\nname?: string;', {
    minLength: plain('The least length allowed.', '', 'No lower limit.'),
    maxLength: plain('The greatest length allowed.', '', 'No upper limit.'),
    message,
  }),
  Min: rule('Sets a lower limit for the value.', '@Min(1)\nquantity?: number;', { minValue, message }),
  Max: rule('Sets an upper limit for the value.', '@Max(99)\nquantity?: number;', { maxValue, message }),
  Range: rule('Sets a lower and an upper limit for the value.', '@Range(1, 99)\nquantity?: number;', { minValue, maxValue, message }),
  Validate: rule('Checks the value with a function of yours.', "@Validate(async ({ value }) => value !== 'root')\nlogin?: string;", {
    validator: plain('Gets the model, the target object and the value, and resolves to whether it is valid.', ''),
    message,
  }),
  PreInit: hook(
    "before the model's table is created or upgraded",
    'The table may not exist yet, so do not query it.',
    '@PreInit()\nasync prepare(event: PreInitEvent): Promise<void> { }',
  ),
  PostInit: hook(
    "after the model's table is created or upgraded, for instance to seed it",
    mustBeAsync,
    '@PostInit()\nasync seed(event: PostInitEvent): Promise<void> { }',
  ),
  PreLoad: hook('before a query on the model is executed', mustBeAsync, '@PreLoad()\nasync narrow(event: PreLoadEvent): Promise<void> { }'),
} satisfies Definitions;
