import { everyFamily, type Rule } from '../rule';

export const unreadableFile: Rule = {
  id: 'unreadable-file',
  severity: 'warning',
  families: everyFamily,
  summary: 'A file that may hold mappings is past a limit or cannot be decoded.',
  explanation:
    'The file is left out and everything else is still checked; what it declares counts as unknown. The message names the limit. Split the file, or exclude it in `entitylint.json`.',
  example: {
    kind: 'xml',
    source: `
      [-<!DOCTYPE hibernate-mapping [-]
        [-<!ENTITY a "&b;"> <!ENTITY b "&c;"> <!ENTITY c "&d;"> <!ENTITY d "&e;"> <!ENTITY e "&f;"> <!ENTITY f "&g;">-]
        [-<!ENTITY g "&h;"> <!ENTITY h "&i;"> <!ENTITY i "&j;"> <!ENTITY j "&k;"> <!ENTITY k "&l;"> <!ENTITY l "">-]
      [-]>-]
      <hibernate-mapping>[-&a;-]</hibernate-mapping>`,
  },

  document({ unreadable }, context) {
    if (unreadable) context.report(unreadable);
  },
};
