import { annotate, fixturesFor, remove, set } from './editing-fixture';

describe('editing imports', () => {
  describe('in TypeScript', () => {
    const { rewrites } = fixturesFor('/app/src/Order.ts');
    const join = { name: 'Join', module: 'orm' };
    const user = { name: 'User', file: '/app/people/User.ts' };
    const uses = (title, reference, before, after, spelling = reference.name, others = {}) =>
      rewrites(
        title,
        `${before}\nclass A { «@C()» a: B }`,
        (at) => set(at, 'to', { kind: 'reference', reference }),
        `${after}\nclass A { @C({ to: ${spelling} }) a: B }`,
        others,
      );
    const reuses = (title, reference, imports, spelling, others = {}) => uses(title, reference, imports, imports, spelling, others);

    reuses('reuses an alias', join, "import { Join as J } from 'orm';", 'J');
    reuses('reuses a namespace', join, "import * as orm from 'orm';", 'orm.Join');
    reuses('reuses a relative import', user, "import { User } from '../people/User.js';", 'User');
    reuses('reuses a path alias', user, "import { User } from '@app/people';", 'User');
    reuses('reuses a barrel', user, "import { Person } from '..';", 'Person', {
      '/app/index.ts': "export * from './src'; export * from './people';",
      '/app/src/index.ts': "export * from '..';",
      '/app/people/index.ts': "export { User as Person } from './User';",
    });
    uses('keeps a sorted list sorted', join, "import { C, Key } from 'orm';", "import { C, Join, Key } from 'orm';");
    uses('appends to an unsorted list', join, "import { Key, C } from 'orm';", "import { Key, C, Join } from 'orm';");
    uses(
      'keeps one name on each line',
      join,
      "import {\n  Key,\n  Lob,\n} from 'orm';",
      "import {\n  Join,\n  Key,\n  Lob,\n} from 'orm';",
    );
    uses(
      'adds a package before the relative imports',
      join,
      'import { x } from "x"\nimport { B } from "./B"',
      'import { x } from "x"\nimport { Join } from "orm"\nimport { B } from "./B"',
    );
    uses(
      'follows the extension habit',
      user,
      "import { B } from './B.js';",
      "import { B } from './B.js';\nimport { User } from '../people/User.js';",
    );
    uses(
      'imports a default',
      { ...user, exportedAs: 'default' },
      "import { B } from './B'",
      "import { B } from './B'\nimport User from '../people/User'",
    );
    uses('goes below a header', join, '// Licence\n\n/** About A. */', "// Licence\n\nimport { Join } from 'orm'\n\n/** About A. */");
    uses('goes below a polyfill', join, "import 'polyfill'", "import 'polyfill'\nimport { Join } from 'orm'\n");
    uses(
      'aliases a taken name',
      user,
      "import { User } from './User'",
      "import { User } from './User'\nimport { User as User2 } from '../people/User'",
      'User2',
    );
    uses('makes a type import a value', join, "import type { Join } from 'orm';", "import { Join } from 'orm';");
    uses(
      'makes an inline type import a value',
      join,
      "import { type Join, type Key } from 'orm';",
      "import { Join, type Key } from 'orm';",
    );
    uses(
      'splits a type import',
      join,
      "import type { Join, Key } from 'orm'",
      "import type { Key } from 'orm'\nimport { Join } from 'orm'",
    );
    uses(
      'keeps values out of a type import',
      join,
      "import type * as orm from 'orm'",
      "import type * as orm from 'orm'\nimport { Join } from 'orm'",
    );
    rewrites(
      'leaves a type import for a type',
      "import type { User } from '../people/User';\nimport { C } from 'orm';\nclass A { a: «User»; }",
      (at) => ({ op: 'replace', at, with: { template: '$0<$1>', references: [{ name: 'Ref', module: 'orm' }, user] } }),
      "import type { User } from '../people/User';\nimport { C, type Ref } from 'orm';\nclass A { a: Ref<User>; }",
    );
    rewrites(
      'drops the imports that lose their last use, and no others',
      "import D, { C } from 'c';\nimport { Idle, Join, Key } from 'orm';\nimport { B } from './B';\n\nclass A { «@C(B, Join)» «@Key()» a = `${Key}`; }",
      (...sites) => sites.map(remove),
      "import D from 'c';\nimport { Idle, Key } from 'orm';\n\nclass A { a = `${Key}`; }",
    );
    rewrites(
      'renames a decorator and its import',
      "import { Key } from 'orm';\nclass A { «@Key(1)» a: B; }",
      (at) => ({ op: 'renameAnnotation', at, to: join }),
      "import { Join } from 'orm';\nclass A { @Join(1) a: B; }",
    );
    rewrites(
      'takes over the name of an import that goes',
      "import { Join } from 'other';\n\nclass A { «@Join()» a: B; }",
      (at) => ({ op: 'renameAnnotation', at, to: join }),
      "import { Join } from 'orm';\n\nclass A { @Join() a: B; }",
    );
  });

  describe('in Java', () => {
    const { rewrites, refuses } = fixturesFor('/app/shop/A.java');
    const id = { name: 'Id', module: 'jakarta.persistence' };
    const uses = (title, reference, before, after, spelling = reference.name, others = {}) =>
      rewrites(
        title,
        `package shop;\n${before}\nclass A { «B a;» }`,
        (at) => annotate(at, reference),
        `package shop;\n${after}\nclass A { @${spelling} B a; }`,
        others,
      );
    const reuses = (title, reference, imports, spelling = reference.name) => uses(title, reference, imports, imports, spelling);

    reuses('reuses an import', id, 'import jakarta.persistence.Id;');
    reuses('reuses a wildcard', id, 'import jakarta.persistence.*;\nimport java.util.*;');
    reuses('needs none in the same package', { name: 'Outer.Inner', file: '/app/shop/Outer.java', packageName: 'shop' }, '');
    reuses('needs none for java.lang', { name: 'Deprecated', module: 'java.lang' }, '');
    reuses('reuses the import of a nested class', { name: 'Outer.Inner', module: 'x' }, 'import x.Outer.Inner;', 'Inner');
    reuses('qualifies an imported name', id, 'import other.Id;', 'jakarta.persistence.Id');
    reuses('qualifies a name that the file uses otherwise', { name: 'B', module: 'x' }, '', 'x.B');
    uses('imports the outer class', { name: 'Outer.Inner', module: 'x' }, '', '\nimport x.Outer;\n');
    uses(
      'sorts into its group',
      id,
      'import java.util.List;\n\nimport jakarta.persistence.Column;\nimport jakarta.persistence.Table;',
      'import java.util.List;\n\nimport jakarta.persistence.Column;\nimport jakarta.persistence.Id;\nimport jakarta.persistence.Table;',
    );
    uses(
      'settles what two wildcards could both hold',
      id,
      'import jakarta.persistence.*;\nimport other.*;',
      'import jakarta.persistence.*;\nimport jakarta.persistence.Id;\nimport other.*;',
    );
    uses(
      'overrules a class of the package',
      id,
      'import jakarta.persistence.*;',
      'import jakarta.persistence.*;\nimport jakarta.persistence.Id;',
      'Id',
      {
        '/app/shop/Id.java': 'package shop; class Id {}',
      },
    );
    rewrites(
      'swaps the import of a name',
      'package shop;\n\nimport other.Id;\n\nclass A { «@Id» B a; }',
      (at) => ({ op: 'renameAnnotation', at, to: id }),
      'package shop;\n\nimport jakarta.persistence.Id;\n\nclass A { @Id B a; }',
    );
    rewrites(
      'drops unused imports, but not one that documentation links to',
      'package shop;\n\nimport static x.Kind.LAZY;\nimport x.C;\n\nimport x.D;\n\n/** {@link D} */\nclass A { «@C(LAZY)» «@D» B a; }',
      (...sites) => sites.map(remove),
      'package shop;\n\nimport x.D;\n\n/** {@link D} */\nclass A { B a; }',
    );
    refuses('a class of the default package', 'package shop; class A { «B a;» }', (at) =>
      annotate(at, { name: 'X', file: '/app/X.java', packageName: '' }),
    );
  });
});
