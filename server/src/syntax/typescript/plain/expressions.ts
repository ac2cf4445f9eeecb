import type { TypeNode } from '../../declarations';
import type { Binding, Call, Entry, Expression } from '../../expressions';
import { Tokens } from './tokens';

const none: readonly never[] = [];
const maximumDepth = 40;
const typeKeywords = new Set('string number boolean any unknown object null undefined void never bigint symbol'.split(' '));
const literals = new Map<string, boolean | null | undefined>([
  ['true', true],
  ['false', false],
  ['null', null],
  ['undefined', undefined],
]);
const reservedWords: ReadonlySet<string> = new Set(
  (
    'abstract asserts async await break case catch class const continue debugger default delete do else enum export extends false finally for function if ' +
    'implements import in infer instanceof keyof new null readonly return super switch this throw true try typeof unique var void while with yield'
  ).split(' '),
);

/** Literals, names, calls, objects, arrays and arrows with no block; named types, arrays and unions. */
export class ExpressionReader extends Tokens {
  private depth = 0;

  type(): TypeNode {
    const { file, start } = this;
    const first = this.arrayType();
    if (this.text !== '|') return first;
    const args = [first];
    while (this.accept('|')) args.push(this.arrayType());
    return { kind: 'union', name: '', args, file, start, end: this.lastEnd };
  }

  typeArguments(): TypeNode[] | undefined {
    if (this.text !== '<') return undefined;
    if (this.startsLine || ++this.depth > maximumDepth) this.giveUp();
    const args: TypeNode[] = [];
    do {
      this.next();
      args.push(this.type());
    } while ((this.text as string) === ',');
    this.expect('>');
    this.depth--;
    return args;
  }

  decorator(): Call {
    const { file, start } = this;
    this.next();
    const callee = this.dotted();
    const args = this.accept('(') ? this.arguments() : undefined;
    if (this.kind !== 'word' && this.text !== '@') this.giveUp();
    return { kind: 'call', form: 'annotation', callee, args, typeArguments: undefined, file, start, end: this.lastEnd };
  }

  dotted(): Expression {
    const { file, start } = this;
    let expression: Expression = { kind: 'identifier', name: this.name(), file, start, end: this.lastEnd };
    while (this.accept('.')) expression = this.access(expression);
    return expression;
  }

  expression(): Expression {
    if (++this.depth > maximumDepth) this.giveUp();
    const expression = this.primary();
    this.depth--;
    return expression;
  }

  parameter(): Binding {
    const name = this.name();
    this.accept('?');
    if (this.accept(':')) this.type();
    return { name, rest: false, fallback: undefined };
  }

  name(): string {
    return reservedWords.has(this.text) ? this.giveUp() : this.word();
  }

  private arrayType(): TypeNode {
    const { file, start, kind, text } = this;
    let type: TypeNode;
    if (kind === 'string' || kind === 'number' || typeKeywords.has(text)) {
      this.next();
      type = { kind: 'keyword', name: kind === 'word' ? text : kind, args: none, file, start, end: this.lastEnd };
    } else {
      let name = this.name();
      while (this.accept('.')) name += `.${this.startsLine ? this.giveUp() : this.name()}`;
      type = { kind: 'name', name, args: this.typeArguments() ?? none, file, start, end: this.lastEnd };
    }
    for (let depth = 0; this.text === '[' && !this.startsLine && depth < maximumDepth; depth++) {
      this.next();
      this.expect(']');
      type = { kind: 'array', name: '', args: [type], file, start, end: this.lastEnd };
    }
    return type;
  }

  private primary(): Expression {
    const { file, start, end, kind, text } = this;
    if (kind === 'string')
      return { kind: 'string', text: { kind: 'text', value: this.string(), file, start: start + 1, end: end - 1 }, file, start, end };
    if (kind === 'number' || literals.has(text)) {
      this.next();
      return { kind: 'literal', value: kind === 'number' ? Number(text) : literals.get(text), file, start, end };
    }
    if (this.accept('{')) return { kind: 'object', entries: this.list('}', () => this.entry()), file, start, end: this.lastEnd };
    if (this.accept('[')) return { kind: 'array', items: this.list(']', () => this.expression()), file, start, end: this.lastEnd };
    if (this.accept('('))
      return this.arrow(
        this.list(')', () => this.parameter()),
        start,
      );
    if (this.accept('this')) return { kind: 'opaque', file, start, end };
    const isNew = this.accept('new');
    const callee = this.dotted();
    if (this.text === '=>' && callee.kind === 'identifier' && !isNew)
      return this.arrow([{ name: callee.name, rest: false, fallback: undefined }], start);
    if (!isNew && this.text !== '(') return callee;
    const typeArguments = this.typeArguments();
    this.expect('(');
    return { kind: 'call', form: isNew ? 'new' : 'call', callee, args: this.arguments(), typeArguments, file, start, end: this.lastEnd };
  }

  private arguments(): readonly Expression[] {
    return this.accept(')') ? none : this.list(')', () => this.expression());
  }

  private access(object: Expression): Expression {
    const { file, start, end } = this;
    if (object.end - object.start > 200 || this.startsLine) this.giveUp();
    return {
      kind: 'access',
      object,
      key: { kind: 'string', text: { kind: 'text', value: this.word(), file, start, end }, file, start, end },
      file,
      start: object.start,
      end,
    };
  }

  private arrow(parameters: readonly Binding[], start: number): Expression {
    if (this.startsLine) this.giveUp();
    this.expect('=>');
    if (this.text === '{') this.giveUp();
    return {
      kind: 'function',
      parameters,
      body: [{ kind: 'return', value: this.expression() }],
      file: this.file,
      start,
      end: this.lastEnd,
    };
  }

  private entry(): Entry {
    const { file, start, end: keyEnd } = this;
    if (this.accept('...')) {
      const value: Expression = { kind: 'spread', operand: this.expression(), file, start, end: this.lastEnd };
      return { key: undefined, keyEnd: start, value, file, start, end: value.end };
    }
    const key = this.kind === 'string' ? this.string() : this.word();
    this.expect(':');
    return { key, keyEnd, value: this.expression(), file, start, end: this.lastEnd };
  }
}
