import assert from 'node:assert/strict';
import { jpa } from '../../server/src/dialects/jpa/definition';
import { mikroOrm } from '../../server/src/dialects/mikro-orm/definition';
import { typeorm } from '../../server/src/dialects/typeorm/definition';
import { Project } from './project';

const libraries = {
  typeorm: ['typeorm', [...typeorm.names, 'DataSource', 'EntitySchema']],
  'mikro-orm': ['@mikro-orm/core', [...mikroOrm.names, 'EntitySchema', 'defineEntity', 'Cascade']],
  'jpa-ts': ['jpa', [...jpa.names]],
};
const javaImports = ['jakarta.persistence.*', 'java.util.*', 'lombok.*', 'org.hibernate.annotations.*'];

/** Puts the imports that a fixture uses in front of it, on its first line. */
export function withImports(kind, name, source) {
  if (name.endsWith('.java')) {
    const imports = javaImports.filter((wildcard) => !(wildcard.startsWith('jakarta') && source.includes('javax.persistence')));
    return source.replace(/^(\s*package [\w.]+;)?/, (statement) => `${statement}${imports.map((wildcard) => `import ${wildcard}; `).join('')}`);
  }
  const [module, names] = libraries[kind] ?? [];
  const isUsed = (word) => new RegExp(`(?<![\\w.'"])${word}\\s*[(<.]|extends ${word}\\b`).test(source) && !new RegExp(`(class|import \\{[^}]*) ${word}\\b`).test(source);
  const used = name.endsWith('.ts') && names ? names.filter(isUsed) : [];
  return used.length > 0 ? `import { ${used.join(', ')} } from '${module}'; ${source}` : source;
}

const mainFiles = { java: 'Model.java', xml: 'mapping.xml' };

/** One file or several by name, in the dialect `kind`. */
export function filesOf(kind, sources) {
  const files = typeof sources === 'string' ? { [mainFiles[kind] ?? 'model.ts']: sources } : sources;
  return Object.fromEntries(Object.entries(files).map(([name, source]) => [name, withImports(kind, name, source)]));
}

export function projectOf(kind, sources, configuration?) {
  return Project.of(filesOf(kind, sources), configuration);
}

/** Asserts the errors and warnings, each as `severity rule: the text it underlines`. With none given, asserts silence. */
export async function assertFindings(kind, sources, ...expected) {
  const project = await projectOf(kind, sources);
  const wantsAdvice = expected.some((line) => line.startsWith('info '));
  const findings = wantsAdvice ? project.findings : project.alarms;
  const actual = findings.map(({ severity, rule, site }) => `${severity} ${rule}: ${project.textAt(site)}`);
  assert.deepEqual(actual, expected, [...actual, ...project.describe(findings)].join('\n') || 'nothing was found');
  return project;
}

/** Every fix of every finding removes that finding, brings no new error or warning, and leaves the files readable. */
export async function assertFixesWork(project) {
  const count = (findings, rule) => findings.filter((finding) => finding.rule === rule).length;
  const { findings, alarms } = project;
  for (const finding of findings) {
    for (const fix of [...finding.fixes, project.analysis.ignoreFix(finding)]) {
      if (/malformed-xml|unreadable-file/.test(finding.rule)) continue;
      const after = await Project.of(project.fixed(fix));
      const changed = Object.keys(after.files).filter((name) => after.files[name] !== project.files[name]);
      const story = [`${finding.rule}: ${fix.title}`, ...after.describe(), ...changed.map((name) => after.files[name])].join('\n');
      assert.ok(count(after.findings, finding.rule) < count(findings, finding.rule), `the finding stays\n${story}`);
      assert.ok(after.alarms.every(({ rule }) => count(after.alarms, rule) <= count(alarms, rule)), `a new finding comes\n${story}`);
      for (const name of changed) assert.deepEqual(after.analysis.engine.symbols.sources.code(`/project/${name}`)?.damage ?? [], [], `it no longer parses\n${story}`);
    }
  }
}
