import { fileOf, parentOf } from './make-workspace.mjs';
import { picker } from './statistics.mjs';

/** Each of these is made in every file visited: text, its replacement, and what the server must answer. */
function editsOf(index) {
  const shownIn = fileOf(parentOf(index));
  return [
    [`join(' ')`, `join(', ')`, { isFaulty: false }],
    [`'field_1'`, `'field_0'`, { isFaulty: true }],
    [`'field_0', length: 80 })\n  field1`, `'field_1', length: 80 })\n  field1`, { isFaulty: false }],
    ['  parent!', '  owner!', { isFaulty: true, shownIn }],
    ['  owner!', '  parent!', { isFaulty: false, shownIn }],
  ];
}

/** Opens entities at random, one at a time, until `visit` has returned enough times. */
async function sample(server, pick, wanted, visit) {
  const times = [];
  while (times.length < wanted) {
    const index = pick();
    await server.open(fileOf(index));
    times.push(...(await visit(fileOf(index), index)));
    await server.close(fileOf(index));
  }
  return times;
}

/** Harmless edits, and edits that make and clear a finding in the same file and in another. */
export function timeEdits(server, pick, wanted) {
  return sample(server, pick, wanted, async (name, index) => {
    const times = [];
    for (const edit of editsOf(index)) times.push(await server.edit(name, ...edit));
    return times;
  });
}

export function timeHovers(server, count, wanted) {
  return sample(server, picker(count), wanted, async (name) => [
    await server.ask('textDocument/hover', name, '@Many', 'parent_id'),
    await server.ask('textDocument/hover', name, '@Col', 'field_0'),
  ]);
}

/** One completion among the members of a class, and one among the names of all entities. */
export function timeCompletions(server, count, wanted) {
  return sample(server, picker(count), wanted, async (name, index) => {
    const target = `Record${parentOf(index)}`;
    await server.edit(name, `() => ${target}, (p) => p.children${index}`, `'${target}', 'children${index}'`, { isFaulty: false });
    return [
      await server.ask('textDocument/completion', name, `, 'child`, `children${index}`),
      await server.ask('textDocument/completion', name, `@ManyToOne('Rec`, 'Record'),
    ];
  });
}
