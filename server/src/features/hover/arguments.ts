import type { Call, Entry, Expression, ObjectLiteral } from '../../syntax/expressions';
import { siteOf, touches, type Site } from '../../syntax/site';
import { optionOf, subjectOf, type Manual, type Mention } from './mention';
import { isKeyedByName, leadingOption, nestedSubject } from './nesting';

/** Follows the cursor down through the arguments of one annotation or schema object. */
export class ArgumentSearch {
  /** `inNested` answers for an annotation among the arguments. */
  constructor(
    private readonly manual: Manual,
    private readonly cursor: Site,
    private readonly inNested: (call: Call) => Mention | undefined = () => undefined,
  ) {}

  inCall(call: Call, subject: string): Mention | undefined {
    const head = headOf(call);
    if (this.isOn(head)) return this.mention(head, subject);
    const argument = call.args?.find((each) => this.isOn(each));
    if (!argument) return undefined;
    if (argument.kind === 'object') return this.inObject(argument, subject);
    if (optionOf(this.manual, subject, 'value')) return this.inValue(argument, subject, 'value');
    if (argument.kind === 'string') {
      const option = argument === call.args?.[0] ? leadingOption(subject) : undefined;
      return this.mention(argument, subject, option) ?? this.mention(argument, subject);
    }
    const object = this.innermost(argument);
    return object.kind === 'object' ? this.inObject(object, subject) : undefined;
  }

  private inObject(object: ObjectLiteral, subject: string): Mention | undefined {
    const entry = this.entryIn(object);
    if (typeof entry?.key !== 'string') return entry && this.inSpread(entry.value, subject);
    return this.isOn(keyOf(entry)) ? this.mention(keyOf(entry), subject, entry.key) : this.inValue(entry.value, subject, entry.key);
  }

  private inSpread(spread: Expression, subject: string): Mention | undefined {
    const object = this.innermost(spread);
    return object.kind === 'object' ? this.inObject(object, subject) : undefined;
  }

  private inValue(whole: Expression, subject: string, option: string): Mention | undefined {
    const nested = nestedSubject(this.manual, subject, option);
    const value = this.innermost(nested && isKeyedByName(nested) ? resultOf(whole) : whole);
    if (!this.isOn(value)) return undefined;
    if (value.kind === 'call') return this.inNested(value);
    if (value.kind !== 'object')
      return /^(?:string|literal|identifier|access)$/.test(value.kind) ? this.mention(value, subject, option) : undefined;
    if (nested) return isKeyedByName(nested) ? this.inMembers(value, nested) : this.inObject(value, nested);
    const entry = this.entryIn(value);
    if (!entry) return undefined;
    // The keys of any other object are the user's own, and are told as the option that holds them.
    return this.isOn(keyOf(entry)) ? this.mention(keyOf(entry), subject, option) : this.inValue(entry.value, subject, option);
  }

  private inMembers(members: ObjectLiteral, subject: string): Mention | undefined {
    const entry = this.entryIn(members);
    if (typeof entry?.key !== 'string') return undefined;
    if (this.isOn(keyOf(entry))) return this.mention(keyOf(entry), subject);
    const definition = resultOf(entry.value);
    return definition.kind === 'object' ? this.inObject(definition, subject) : this.inBuilder(definition, subject);
  }

  /** In a chain such as `p.manyToOne(User).nullable()` the first link gives the kind or type, and the others are options. */
  private inBuilder(link: Expression, subject: string): Mention | undefined {
    if (link.kind !== 'call' || link.callee.kind !== 'access' || link.callee.key.kind !== 'string') return undefined;
    const { object, key } = link.callee;
    if (this.isOn(object)) return this.inBuilder(object, subject);
    const site = [key, ...(link.args ?? [])].find((part) => part.kind === 'string' && this.isOn(part));
    const name = key.text.value;
    if (!site) return undefined;
    if (object.kind === 'call') return this.mention(site, subject, name === 'strictNullable' ? 'nullable' : name);
    const decorator = name.charAt(0).toUpperCase() + name.slice(1);
    return /To(?:One|Many)$|^(?:embedded|enum|formula)$/.test(name) ? this.mention(site, decorator) : this.mention(site, subject, 'type');
  }

  /** Steps into lists, spreads and operations as far as the cursor is inside one of their parts. */
  private innermost(value: Expression): Expression {
    const parts =
      value.kind === 'array' ? value.items : value.kind === 'operation' ? value.operands : value.kind === 'spread' ? [value.operand] : [];
    const part = parts.find((each) => this.isOn(each));
    return part ? this.innermost(part) : value;
  }

  private entryIn({ entries }: ObjectLiteral): Entry | undefined {
    return entries.find((entry) => this.isOn(entry));
  }

  private isOn(site: Site): boolean {
    return touches(site, this.cursor.file, this.cursor.start);
  }

  private mention(site: Site, subject: string, option?: string): Mention | undefined {
    const { manual } = this;
    const topic = option === undefined ? subjectOf(manual, subject) : optionOf(manual, subject, option);
    const isSchema = /^(?:EntitySchema|defineEntity)/.test(subject);
    return topic && { site: siteOf(site), manual, subject: isSchema ? subject : `@${subject}`, option, topic };
  }
}

/** The name of a call, with the `@` of an annotation. */
export function headOf({ form, file, start, callee }: Call): Site {
  return { file, start: form === 'annotation' ? start : callee.start, end: callee.end };
}

export function keyOf({ file, start, keyEnd }: Entry): Site {
  return { file, start, end: keyEnd };
}

/** What a function returns, or the expression itself. */
function resultOf(expression: Expression): Expression {
  const last = expression.kind === 'function' ? expression.body.at(-1) : undefined;
  return (last?.kind === 'return' ? last.value : undefined) ?? expression;
}
