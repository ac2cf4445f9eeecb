import type { ClassDeclaration, CodeFile, Export, Import, MemberDeclaration, ReadOptions, TypeNode } from '../../declarations';
import type { Call } from '../../expressions';
import { ExpressionReader } from './expressions';
import { NotPlain } from './tokens';

const none: readonly never[] = [];
const memberModifiers = new Set('public private protected static readonly override declare async'.split(' '));

/**
 * Reads a file that holds only imports and simple classes, as most entity files do, several times faster than the
 * compiler's parser. The result equals the full reader's, except that it does not look for syntax errors or locals in method bodies.
 * Undefined for any other file.
 */
export function readPlainTypeScript(path: string, text: string, { watchedMethods }: ReadOptions): CodeFile | undefined {
  if (text.includes('entitylint-ignore') || path.endsWith('.tsx') || watchedMethods.some((name) => text.includes(name))) return undefined;
  try {
    return new PlainReader(path, text).readFile();
  } catch (error) {
    if (error instanceof NotPlain || error instanceof RangeError) return undefined;
    throw error;
  }
}

class PlainReader extends ExpressionReader {
  private readonly imports: Import[] = [];
  private readonly exports: Export[] = [];
  private readonly classes: ClassDeclaration[] = [];

  readFile(): CodeFile {
    while (this.kind !== 'end') {
      if (this.text === 'import') this.importStatement();
      else this.classes.push(this.classDeclaration());
    }
    const { file: path, imports, exports, classes } = this;
    return {
      language: 'typescript',
      path,
      packageName: '',
      imports,
      exports,
      classes,
      locals: none,
      watchedCalls: none,
      packageAnnotations: none,
      directives: none,
      damage: none,
    };
  }

  private importStatement(): void {
    const { file, start } = this;
    this.next();
    const isType = this.accept('type');
    this.expect('{');
    const names = this.list('}', () => {
      const typeOnly = this.accept('type') || isType;
      const imported = this.text === 'as' ? this.giveUp() : this.name();
      return { imported, local: this.accept('as') ? this.name() : imported, typeOnly };
    });
    this.expect('from');
    const module = this.string();
    this.endStatement();
    for (const { imported, local, typeOnly } of names)
      this.imports.push({ module, imported, local, typeOnly, file, start, end: this.lastEnd });
  }

  private decorators(): readonly Call[] {
    if (this.text !== '@') return none;
    const decorators: Call[] = [];
    while (this.text === '@') decorators.push(this.decorator());
    return decorators;
  }

  private classDeclaration(): ClassDeclaration {
    const { file, start } = this;
    const annotations = this.decorators();
    const modifiers = ['export', 'abstract'].filter((modifier) => this.accept(modifier));
    if (modifiers.length > 0 && this.startsLine) this.giveUp();
    this.expect('class');
    const nameSite = { file, start: this.start, end: this.end };
    const name = this.name();
    if (this.classes.some((other) => other.name === name)) this.giveUp();
    if (modifiers.includes('export')) this.exports.push({ exported: name, local: name });
    const base = this.accept('extends') ? { expression: this.dotted(), typeArguments: this.typeArguments() ?? none } : undefined;
    const interfaces: TypeNode[] = [];
    while (this.accept(interfaces.length === 0 ? 'implements' : ',')) interfaces.push(this.type());
    if (interfaces.some((type) => type.kind !== 'name' || type.name.includes('.'))) this.giveUp();
    const bodyStart = this.start;
    const members: MemberDeclaration[] = [];
    this.expect('{');
    while (!this.accept('}')) members.push(this.text === 'constructor' ? this.constructorDeclaration() : this.member());
    return {
      id: `${file}#${name}`,
      form: 'class',
      name,
      nameSite,
      bodyStart,
      scope: undefined,
      modifiers,
      annotations,
      typeParameters: none,
      base,
      interfaces,
      members,
      file,
      start,
      end: this.lastEnd,
    };
  }

  private constructorDeclaration(): MemberDeclaration {
    const { file, start } = this;
    this.next();
    this.expect('(');
    const parameterCount = this.list(')', () => this.parameter()).length;
    if (/this|class/.test(this.skipBlock())) this.giveUp();
    const site = { file, start, end: this.lastEnd };
    return {
      form: 'constructor',
      name: 'constructor',
      nameSite: site,
      modifiers: none,
      annotations: none,
      parameterCount,
      assignments: none,
      ...site,
    };
  }

  private member(): MemberDeclaration {
    const { file, start } = this;
    const annotations = this.decorators();
    let modifiers: readonly string[] = none;
    let form: MemberDeclaration['form'] = 'field';
    let name = this.word();
    while (this.kind === 'word' && form === 'field' && !this.startsLine) {
      if (name === 'get' || name === 'set') form = name === 'get' ? 'getter' : 'setter';
      else modifiers = memberModifiers.has(name) && !modifiers.includes(name) ? [...modifiers, name] : this.giveUp();
      name = this.word();
    }
    const nameSite = { file, start: this.lastEnd - name.length, end: this.lastEnd };
    const optional = this.accept('?');
    const isCallable = this.text === '(';
    if (name === 'constructor' || (form !== 'field' && (optional || !isCallable))) this.giveUp();
    if (this.accept('(')) this.list(')', () => this.parameter());
    else if (!optional && this.text === '!' && !this.startsLine) this.next();
    const type = this.accept(':') ? this.type() : undefined;
    const initializer = !isCallable && this.accept('=') ? this.expression() : undefined;
    if (isCallable && /\bclass\b/.test(this.skipBlock())) this.giveUp();
    // A bare word may be a modifier of the next line.
    if (!isCallable && !type && !initializer && this.text !== ';') this.giveUp();
    if (!isCallable) this.endStatement();
    return {
      form: isCallable && form === 'field' ? 'method' : form,
      name,
      nameSite,
      modifiers,
      annotations,
      type,
      optional,
      initializer,
      file,
      start,
      end: this.lastEnd,
    };
  }
}
