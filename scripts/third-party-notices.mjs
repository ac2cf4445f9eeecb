import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

const packageFolder = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;
const licenceFile = /^(?:licen[cs]e|copying|notice|thirdpartynotice)/i;

function notice(folder) {
  const { name, version, license } = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder)
    .filter((file) => licenceFile.test(file))
    .map((file) => readFileSync(path.join(folder, file), 'utf8').trim());
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}

/** The licences of the packages that `files` (relative to `root`, with forward slashes) belong to. */
export function thirdPartyNotices(root, files) {
  const folders = new Set(files.flatMap((file) => packageFolder.exec(file.replace(/^\(disabled\):/, '')) ?? []));
  const notices = new Set([...folders].sort().map((folder) => notice(path.resolve(root, folder))));
  return `${['Entitylint includes the following packages.', ...notices].join(`\n\n${'-'.repeat(80)}\n\n`)}\n`;
}
