import assert from 'node:assert/strict';
import { hoverAt } from '../../server/src/features/hover/hover';
import { plainText } from '../../server/src/features/hover/markup';
import { root } from '../support/project';

/** The hover at the `|` of a snippet, in the first file that holds the snippet. */
export function hoverOn(project, marked) {
  const snippet = marked.replace('|', '');
  const name = Object.keys(project.files).find((each) => project.files[each].includes(snippet));
  assert.ok(name, `no file holds ${snippet}`);
  return hoverAt(project.analysis.engine, `${root}/${name}`, project.files[name].indexOf(snippet) + marked.indexOf('|'));
}

/** Such as `TypeORM @Column nullable`. */
export function topicOn(project, marked) {
  const mention = hoverOn(project, marked)?.mention;
  return mention && 'topic' in mention ? [mention.manual.title, mention.subject, mention.option].filter(Boolean).join(' ') : undefined;
}

/** A link shows as the text that it leads to. */
export function factsOn(project, marked) {
  const markup = plainText((site) => project.textAt(site));
  return hoverOn(project, marked)?.facts.map((line) => line.map((phrase) => markup.phrase(phrase)).join(''));
}
