import { isPlainValueName } from '../../model/declared-type';
import type { MappingDocument, MissingName } from '../../model/document';
import type { ClassMapping, Target } from '../../model/mapping';
import { similarNames } from '../../model/spelling-hints';
import type { ClassSymbol } from '../../symbols/outline';
import { baseName, fileOfId } from '../../symbols/paths';
import type { Symbols } from '../../symbols/symbols';
import { siteOf, type Text } from '../../syntax/site';
import type { XmlElement } from '../../syntax/xml/document';
import type { Settings } from './settings';

/** One XML file's mappings and what else it says. */
export interface XmlReading {
  readonly mappings: readonly ClassMapping[];
  readonly facts: Partial<MappingDocument>;
  /** The annotations of classes that it does not list no longer count. */
  readonly replacesAnnotations?: boolean;
}

/** The classes that one XML file names, and the ids of its mappings. */
export class XmlClasses {
  private readonly seen = new Map<Text, ClassSymbol | undefined>();
  private readonly qualified = new Map<Text, string>();
  private readonly targets = new Set<Text>();
  private readonly ids = new Map<string, number>();
  private readonly symbols: Symbols;

  constructor(
    private readonly settings: Settings,
    private readonly file: string,
    private readonly defaultPackage: string | undefined,
  ) {
    this.symbols = settings.symbols;
  }

  qualify(name: string): string {
    const trimmed = name.trim();
    return this.defaultPackage && !trimmed.includes('.') ? `${this.defaultPackage}.${trimmed}` : trimmed;
  }

  find(name: Text): ClassSymbol | undefined {
    if (!this.seen.has(name)) {
      this.qualified.set(name, this.qualify(name.value));
      this.seen.set(name, this.symbols.findClass(this.qualify(name.value), this.file));
    }
    return this.seen.get(name);
  }

  findTarget(name: Text): ClassSymbol | undefined {
    this.targets.add(name);
    return this.find(name);
  }

  /** The class of a collection's elements or keys. Providers know `String` and its like in any default package. */
  findValue(name: Text): ClassSymbol | undefined {
    const isBuiltIn = isPlainValueName(name.value.trim()) && !this.symbols.findClass(this.qualify(name.value), this.file);
    return isBuiltIn ? undefined : this.find(name);
  }

  target(name: Text | undefined): Target | undefined {
    return (
      name && { classId: this.findTarget(name)?.id, name: this.qualify(name.value), text: name, mayBeElsewhere: true, ...siteOf(name) }
    );
  }

  idFor(name: string): string {
    const safe = name.replaceAll('#', '_');
    const count = (this.ids.get(safe) ?? 0) + 1;
    this.ids.set(safe, count);
    return `${this.file}#${safe}${count > 1 ? `~${count}` : ''}@xml`;
  }

  facts(): Pick<MappingDocument, 'classNames' | 'missingClasses'> {
    const classNames = [...this.seen].map(([text, symbol]) => ({ text, classId: symbol?.id }));
    const anyFound = classNames.some(({ classId }) => classId !== undefined);
    const reported = new Set<string>();
    const missingClasses = classNames.flatMap(({ text, classId }) => {
      const name = this.qualified.get(text) ?? '';
      if (classId !== undefined || reported.has(name)) return [];
      reported.add(name);
      return this.missing(text, name, anyFound);
    });
    return { classNames, missingClasses };
  }

  /** A class that is not in the workspace is a mistake only where the workspace should have it. */
  private missing(name: Text, qualifiedName: string, anyFound: boolean): MissingName[] {
    const { sources, projects } = this.symbols;
    if (/^javax?\.|^jakarta\.|\$\{|^\W*$|(?:^|\.)[a-z]+$/.test(qualifiedName)) return [];
    const packageName = qualifiedName.slice(0, Math.max(0, qualifiedName.lastIndexOf('.')));
    const simpleName = qualifiedName.slice(qualifiedName.lastIndexOf('.') + 1);
    const project = projects.projectOf(this.file);
    const written = (full: string): string =>
      this.defaultPackage && full === this.qualify(full.slice(full.lastIndexOf('.') + 1)) && !name.value.includes('.')
        ? full.slice(this.defaultPackage.length + 1)
        : full;
    const inPackage = (other: string): string => written(packageName ? `${packageName}.${other}` : other);
    const isNear = (file: string): boolean => projects.projectOf(file) === project && projects.isTest(file) === projects.isTest(this.file);

    const javaSiblings = sources.filesNamed(`package:${packageName}`).map((file) => baseName(file).replace(/\.java$/, ''));
    const isLikely = (file: string): boolean =>
      sources.language(file) === 'java' && (isNear(file) || (javaSiblings.length > 0 && !projects.isTest(file)));
    const moved = this.symbols
      .classesNamed(simpleName)
      .map(({ id }) => fileOfId(id))
      .filter(isLikely);
    const typeScriptClasses =
      javaSiblings.length > 0
        ? []
        : sources
            .filesNamed(`initial:${simpleName.charAt(0)}`)
            .flatMap((entry) => (isNear(fileOfId(entry)) ? [entry.slice(entry.lastIndexOf('#') + 1)] : []));
    const misspelt = similarNames(simpleName, [...javaSiblings, ...typeScriptClasses]).map(inPackage);
    const relocated = moved.map((file) => written([sources.code(file)?.packageName, simpleName].filter(Boolean).join('.')));
    const suggestions = [...relocated, ...misspelt].slice(0, 3);
    const isTypeScriptModel = [...this.seen.values()].some((symbol) => symbol && sources.language(fileOfId(symbol.id)) === 'typescript');
    if (suggestions.length === 0 && javaSiblings.length === 0 && !isTypeScriptModel) return [];
    const hasOtherLanguage = this.settings.own('jvm.other', this.file).length > 0;
    return hasOtherLanguage && suggestions.length === 0
      ? []
      : [{ name, suggestions, certain: !hasOtherLanguage && (suggestions.length > 0 || anyFound), isTarget: this.targets.has(name) }];
  }
}

export function descendants(element: XmlElement): XmlElement[] {
  return element.children.flatMap((child) => [child, ...descendants(child)]);
}
