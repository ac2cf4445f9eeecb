import fc from 'fast-check';

/** Evenly spread, where fast-check's own numbers favour the ends. */
export const choice = fc.noBias(fc.nat(1_000_000));

export const pick = (items, number) => items[number % items.length];

const scraps = [
  ...'(){}[]<>@.,;:=?!&|*#$%/\\\'"`\n\r\t\0',
  ...['', '\u{1F600}', '\uD83D', '\uFEFF', '=>', '...', '${', '/*', '//', '<!--', '<![CDATA[', '&x;', '"""', '""', "''", '[]', '{}', '()', '-1', '1e999'],
  ...['class ', 'extends ', 'static ', 'abstract ', 'export ', 'new ', 'this', 'null', 'undefined', 'constructor', '__proto__', 'toString', 'entitylint-ignore'],
];

function spansOf(text, pattern) {
  const spans = Array.from(text.matchAll(pattern), ({ 0: found, index }) => ({ found, start: index, end: index + found.length }));
  return spans.length > 0 ? spans : [{ found: '', start: 0, end: 0 }];
}

const put = (text, { start, end }, replacement) => text.slice(0, start) + replacement + text.slice(end);

/** Puts one match in the place of another, which tends to leave a file readable and its mapping wrong. */
const borrowing = (pattern) => (text, a, b, donor) => put(text, pick(spansOf(text, pattern), a), pick(spansOf(donor, pattern), b).found);

const lines = /.+\n?/g;
const words = /[\w$]+/g;
const strings = /"[^"\n]*"|'[^'\n]*'/g;
const annotations = /@\w+(?:\((?:[^()\n]|\([^()\n]*\))*\))?|<[\w-]+[^<>]*\/>/g;

const mutators = {
  truncate: (text, a) => text.slice(0, a % (text.length + 1)),
  cut: (text, a, b) => put(text, { start: a % (text.length + 1), end: (a % (text.length + 1)) + 1 + (b % 30) }, ''),
  insertScrap: (text, a, b) => put(text, { start: a % (text.length + 1), end: a % (text.length + 1) }, pick(scraps, b)),
  scrapForWord: (text, a, b) => put(text, pick(spansOf(text, words), a), pick(scraps, b)),
  scrapForString: (text, a, b) => put(text, pick(spansOf(text, strings), a), `"${pick(scraps, b)}"`),
  dropLine: (text, a) => put(text, pick(spansOf(text, lines), a), ''),
  addLine: (text, a, b, donor) => {
    const line = pick(spansOf(text, lines), a);
    return put(text, line, pick(spansOf(donor, lines), b).found + line.found);
  },
  addAnnotation: (text, a, b, donor) => {
    const annotation = pick(spansOf(text, annotations), a);
    return put(text, annotation, `${pick(spansOf(donor, annotations), b).found} ${annotation.found}`);
  },
  borrowWord: borrowing(words),
  borrowClassName: borrowing(/\b[A-Z]\w+/g),
  borrowString: borrowing(strings),
  borrowAnnotation: borrowing(annotations),
};

export const mutation = fc.record({ kind: fc.noBias(fc.constantFrom(...Object.keys(mutators))), file: choice, donor: choice, a: choice, b: choice });

/** The name and the new text of the file that a mutation changes. What it borrows comes from one of the `donors`. */
export function mutate(files, { kind, file, donor, a, b }, donors = files) {
  const name = pick(Object.keys(files).sort(), file);
  return [name, mutators[kind](files[name], a, b, pick(Object.values(donors), donor))];
}
