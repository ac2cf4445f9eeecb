import fs from 'node:fs';
import path from 'node:path';
import { rules } from '../server/src/rules/index';
import { ruleIndexPage, rulePage } from '../server/src/rules/page';

const folder = path.join(__dirname, '../docs/rules');
fs.rmSync(folder, { recursive: true, force: true });
fs.mkdirSync(folder, { recursive: true });
fs.writeFileSync(path.join(folder, 'README.md'), ruleIndexPage(rules));
for (const rule of rules) fs.writeFileSync(path.join(folder, `${rule.id}.md`), rulePage(rule));
