import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { Analysis } from '../../server/src/analysis/analysis';
import { fileKind } from '../../server/src/analysis/file-kinds';
import { applyTextEdits } from '../../server/src/syntax/editing/apply';

export const root = '/project';

/** An analysis over files in memory, with paths relative to one root. Any internal fault fails the test. */
export class Project {
  files = {};
  analysis = new Analysis({ incremental: true, log: (message) => assert.fail(message) });

  static async of(files, configuration?) {
    const project = new Project();
    project.analysis.setRoots([root]);
    project.analysis.setConfiguration(root, configuration);
    await project.change(files);
    return project;
  }

  /** A file set to undefined is deleted. */
  async change(files) {
    for (const [name, text] of Object.entries<string | undefined>(files)) {
      if (text === undefined) {
        delete this.files[name];
        this.analysis.removeFile(`${root}/${name}`);
      } else {
        this.files[name] = text;
        this.analysis.setFile(`${root}/${name}`, text, () => this.files[name]);
      }
    }
    await this.analysis.prepare();
    this.analysis.work();
    return this;
  }

  get findings() {
    return this.analysis.filesWithFindings().flatMap((file) => this.analysis.findings(file));
  }

  /** Errors and warnings. */
  get alarms() {
    return this.findings.filter(({ severity }) => severity !== 'info');
  }

  nameOf({ file }) {
    return file.slice(root.length + 1);
  }

  lineOf(site) {
    return this.analysis.positionAt(site.file, site.start).line + 1;
  }

  textAt(site) {
    return this.files[this.nameOf(site)].slice(site.start, site.end);
  }

  describe(findings = this.findings) {
    return findings.map(({ rule, severity, site, message }) => `${this.nameOf(site)}:${this.lineOf(site)} ${severity} ${rule}: ${message}`);
  }

  /** All files as they are after the edits. */
  edited(edits) {
    const editsOf = (name) => edits.filter((edit) => this.nameOf(edit) === name);
    return Object.fromEntries(Object.entries<string>(this.files).map(([name, text]) => [name, applyTextEdits(text, editsOf(name))]));
  }

  fixed(fix) {
    return this.edited(this.analysis.textEdits(fix));
  }

  /** Applies the preferred fix of each error and warning until none is left to apply. */
  async fixAll() {
    for (let round = 0; round < 10; round++) {
      const fix = this.alarms.find(({ fixes }) => fixes.length > 0)?.fixes[0];
      if (!fix) break;
      await this.change(this.fixed(fix));
    }
    return this;
  }
}

const casesFolder = path.join(__dirname, '../cases');

export function loadCases(...dialects) {
  return (dialects.length > 0 ? dialects : fs.readdirSync(casesFolder)).flatMap((dialect) =>
    fs.readdirSync(path.join(casesFolder, dialect)).map((name) => {
      const folder = path.join(casesFolder, dialect, name);
      const names = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((file) => file.replaceAll('\\', '/')).filter((file) => fileKind(file));
      const files = Object.fromEntries(names.sort().map((file) => [file, fs.readFileSync(path.join(folder, file), 'utf8')]));
      return { ...JSON.parse(fs.readFileSync(path.join(folder, 'case.json'), 'utf8')), dialect, name, title: `${dialect}/${name}`, files };
    }),
  );
}
