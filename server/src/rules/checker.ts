import type { Finding } from '../analysis/finding';
import type { Directory, Listing } from '../incremental/directory';
import type { Dialect, Family } from '../model/dialect';
import { isAssociation, type Association, type Entity } from '../model/entity';
import type { Model } from '../model/model';
import { siteOf } from '../syntax/site';
import type { Context, Report, Rule } from './rule';
import { classifyEnd, type EndState } from './shared/ends';

type Hook = 'entity' | 'attribute' | 'association' | 'document' | 'publish';

/** Runs rules over one file's entities. A rule that throws is logged, and the others go on. */
export class Checker implements Context {
  run = 0;
  private readonly byHook = new Map<string, Record<Hook, readonly Rule[]>>();
  private findings: Finding[] = [];
  private ends = new Map<Association, EndState>();
  private running: { rule: Rule; dialect: Dialect | undefined } | undefined;

  constructor(
    readonly model: Model,
    private readonly rules: readonly Rule[],
    private readonly published: Directory,
    private readonly log: (message: string) => void,
  ) {}

  check(file: string): Finding[] {
    this.run++;
    this.findings = [];
    this.ends = new Map();
    const document = this.model.catalog.document(file);
    this.apply(this.rulesFor(document.dialect?.family ?? 'jpa').document, document.dialect, file, (rule) =>
      rule.document?.(document, this),
    );
    for (const entity of document.malformed ? [] : [...this.model.entitiesIn(file), ...this.model.unusedBasesIn(file)]) {
      const { dialect, own } = entity;
      const rules = this.rulesFor(dialect.family, entity.mapping.role !== 'entity');
      const associations = own.filter(isAssociation);
      this.apply(rules.entity, dialect, file, (rule) => rule.entity?.(entity, this));
      this.apply(rules.attribute, dialect, file, (rule) => {
        for (const attribute of own) rule.attribute?.(attribute, this);
      });
      this.apply(associations.length > 0 ? rules.association : [], dialect, file, (rule) => {
        for (const association of associations) rule.association?.(association, this);
      });
    }
    const isIdle = this.findings.length > 0 && !document.malformed && this.model.isLeftOut(file);
    return isIdle
      ? this.findings.map((finding) => (finding.severity === 'error' ? { ...finding, severity: 'warning' } : finding))
      : this.findings;
  }

  listingsOf(entity: Entity): Listing[] {
    const listings: Listing[] = [];
    this.apply(this.rulesFor(entity.dialect.family).publish, entity.dialect, entity.id, (rule) =>
      listings.push(...(rule.publish?.(entity, this.model) ?? [])),
    );
    return listings;
  }

  readonly report = ({ site, message, variant, severity, related = [], fixes = [] }: Report): void => {
    if (!this.running) return;
    const { rule, dialect } = this.running;
    const verdict = dialect?.verdicts[`${rule.id}/${variant ?? ''}`] ?? dialect?.verdicts[rule.id];
    if (verdict === 'accepted') return;
    // A verdict on the whole rule softens it; it does not harden a finding that the rule itself doubts.
    const softest =
      verdict && severity && !dialect?.verdicts[`${rule.id}/${variant ?? ''}`]
        ? [verdict, severity].sort((a, b) => rank[a] - rank[b])[0]
        : undefined;
    this.findings.push({
      rule: rule.id,
      severity: softest ?? verdict ?? severity ?? rule.severity,
      site: siteOf(site),
      message: message.replace(/(^|\. )the JPA/g, '$1The JPA'),
      related: related.map((note) => ({ site: siteOf(note.site), message: note.message })),
      fixes: fixes.filter((fix) => fix !== undefined),
    });
  };

  readonly lookup = (key: string): readonly string[] => this.published.get(key);

  endOf(association: Association): EndState {
    let state = this.ends.get(association);
    if (!state) this.ends.set(association, (state = classifyEnd(association, this.model)));
    return state;
  }

  private apply(rules: readonly Rule[], dialect: Dialect | undefined, subject: string, step: (rule: Rule) => void): void {
    for (const rule of rules) {
      this.running = { rule, dialect };
      try {
        step(rule);
      } catch (error) {
        this.log(`The rule ${rule.id} failed on ${subject}: ${error instanceof Error ? error.stack : String(error)}`);
      }
    }
  }

  private rulesFor(family: Family, isBase = false): Record<Hook, readonly Rule[]> {
    const key = isBase ? `${family} base` : family;
    let rules = this.byHook.get(key);
    if (!rules) {
      const having = (hook: Hook): Rule[] =>
        this.rules.filter((rule) => rule[hook] && rule.families.includes(family) && (!isBase || rule.holdsForBases));
      rules = {
        entity: having('entity'),
        attribute: having('attribute'),
        association: having('association'),
        document: having('document'),
        publish: having('publish'),
      };
      this.byHook.set(key, rules);
    }
    return rules;
  }
}

const rank = { info: 0, warning: 1, error: 2 };
