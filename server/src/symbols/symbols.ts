import type { Graph } from '../incremental/graph';
import { JavaNames } from './java-names';
import { Modules } from './modules';
import type { ClassSymbol } from './outline';
import { fileOfId, nearest } from './paths';
import { Projects } from './projects';
import { Sources } from './sources';
import { TypeScriptNames } from './typescript-names';

/** What the layers above know of libraries that are not in the workspace. */
export interface Libraries {
  isLibrary(module: string): boolean;
  /** Settles which of several wildcard imports or re-exports a name comes from. */
  mayExport(module: string, name: string): boolean;
}

/** Names to declarations across files. */
export class Symbols {
  readonly sources = new Sources();
  readonly projects: Projects;
  readonly modules: Modules;
  readonly typeScript: TypeScriptNames;
  readonly java: JavaNames;

  constructor(graph: Graph, libraries: Libraries) {
    const mayExport = (module: string, name: string): boolean => libraries.mayExport(module, name);
    this.projects = new Projects(graph, this.sources);
    this.modules = new Modules(graph, this.sources, this.projects, (module) => libraries.isLibrary(module));
    this.typeScript = new TypeScriptNames(graph, this.sources, this.modules, mayExport);
    this.java = new JavaNames(this.sources, this.projects, mayExport);
  }

  /** Top-level classes of either language by simple name. */
  classesNamed(name: string): ClassSymbol[] {
    return [...new Set(this.sources.filesNamed(`class:${name}`))].flatMap((file) =>
      (this.sources.outline(file)?.declared ?? []).flatMap(({ symbol }) =>
        symbol.kind === 'class' && symbol.id === `${file}#${name}` ? [symbol] : [],
      ),
    );
  }

  /** A class that another file names in a string: by qualified name in Java, by simple name in TypeScript. */
  findClass(qualifiedName: string, from: string): ClassSymbol | undefined {
    const java = this.java.qualified(qualifiedName, from);
    if (java) return java;
    const isTypeScript = ({ id }: ClassSymbol): boolean => this.sources.language(fileOfId(id)) === 'typescript';
    const project = this.projects.projectOf(from);
    const inJavaBuild = /\/src\/\w+\/(?:java|resources)\//.test(from.slice(project.length));
    if (inJavaBuild) return undefined;
    const segments = qualifiedName.split(/[.$]/);
    const candidates = this.classesNamed(segments.at(-1) ?? '').filter(isTypeScript);
    const inFolder = candidates.filter(({ id }) => id.includes(`/${segments.slice(0, -1).join('/')}/`));
    return nearest(inFolder.length > 0 ? inFolder : candidates, from, ({ id }) => fileOfId(id))[0];
  }
}
