import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { eventually } from '../eventually';
import { applyFix, at, expectFirstCompletion, expectHover, expectRules, open, revertAll, textOf, type, uriOf } from './workspace';

const warehouse = 'warehouse/Warehouse.ts';
const shelf = 'warehouse/Shelf.ts';
const crate = 'warehouse/Crate.ts';
const ormXml = 'warehouse/META-INF/orm.xml';
const invoice = 'billing/src/main/java/billing/Invoice.java';
const payment = 'billing/src/main/java/billing/Payment.java';

async function rename(file: string, marked: string, newName: string) {
  const document = await open(file);
  const edit = await eventually(() =>
    vscode.commands.executeCommand<vscode.WorkspaceEdit>('vscode.executeDocumentRenameProvider', document.uri, at(document, marked), newName),
  );
  assert.ok(await vscode.workspace.applyEdit(edit));
}

/** Waits until the editor's own TypeScript support has loaded the project. */
async function typeScriptIsReady() {
  await expectHover(crate, 'function where|Is', /function whereIs/);
}

afterEach(revertAll);

describe('TypeScript', () => {
  it('has findings in files that are not open', async () => {
    await expectRules('shop/order.entity.ts', 'repeated-column');
  });

  it('gets a quick fix', async () => {
    await applyFix(warehouse, 'missing-mapped-by', /mappedBy/);
    assert.match(await textOf(warehouse), /@OneToMany\(\{ mappedBy: 'warehouse' \}\)/);
  });

  it('follows an unsaved edit in another file', async () => {
    await type(warehouse, '@OneToMany()', "@OneToMany({ mappedBy: 'warehouse' })");
    await expectRules(warehouse);
    await type(shelf, 'warehouse!:', 'depot!:');
    await expectRules(warehouse, 'mapped-by-unknown');
  });

  it('follows a file that is created and deleted', async () => {
    const file = 'shop/review.entity.ts';
    const text = "import { Column, Entity } from 'typeorm';\n@Entity() export class Review { @Column() stars!: number; }\n";
    await vscode.workspace.fs.writeFile(uriOf(file), Buffer.from(text));
    await expectRules(file, 'missing-id');
    await vscode.workspace.fs.delete(uriOf(file));
    await expectRules(file);
  });

  it('explains a decorator on hover', () => expectHover('shop/order.entity.ts', '@Many|ToOne', /customer_id/));

  it('completes mappedBy', async () => {
    const document = await type(warehouse, '@OneToMany()', "@OneToMany({ mappedBy: '' })");
    await expectFirstCompletion(document, "mappedBy: '|'", 'warehouse');
  });
});

describe('Java', () => {
  it('gets a quick fix', async () => {
    await applyFix(payment, 'repeated-column', /read-only/i);
    assert.match(await textOf(payment), /insertable = false, updatable = false/);
  });

  it('explains an annotation on hover', () => expectHover(payment, '@Many|ToOne', /invoice_id/));

  it('completes mappedBy', async () => {
    await expectFirstCompletion(await type(invoice, 'mappedBy = "invoice"', 'mappedBy = ""'), 'mappedBy = "|"', 'invoice');
  });
});

describe('XML', () => {
  it('gets a quick fix', async () => {
    await applyFix(ormXml, 'mapped-by-unknown', /delivery/);
    assert.match(await textOf(ormXml), /mapped-by="delivery"/);
  });

  it('explains an element on hover', () => expectHover(ormXml, '<many-to|-one name="shelf"', /shelf_id/));
});

describe('Rename', () => {
  before(typeScriptIsReady);

  async function expectShelfRenamed() {
    assert.match(await textOf(shelf), /mappedBy: 'rack'/);
    assert.match(await textOf(crate), /rack!: Shelf[^]*crate\.rack\.warehouse\.city[^]*crate\.rack\.label/);
    assert.match(await textOf(ormXml), /c\.rack\.label[^]*<many-to-one name="rack"[^]*shelf_id/);
    await expectRules(shelf);
  }

  it('from a mapping string changes code, XML and queries, and keeps the column', async () => {
    await rename(shelf, "mappedBy: 'sh|elf'", 'rack');
    await expectShelfRenamed();
  });

  it('from XML does the same', async () => {
    await rename(ormXml, 'name="sh|elf"', 'rack');
    await expectShelfRenamed();
  });

  it('as a refactoring on the member changes a selector once', async () => {
    const document = await open('shop/order-line.entity.ts');
    await vscode.commands.executeCommand('entitylint.renameAttribute', document.uri.toString(), at(document, 'or|der!:'), 'purchase');
    assert.match(document.getText(), /orderId[^]*purchase!: Relation<Order>/);
    assert.match(await textOf('shop/order.entity.ts'), /line => line\.purchase, /);
  });

  it("leaves F2 on ordinary code and on the member to TypeScript's own rename", async () => {
    await rename(crate, 'function where|Is', 'locate');
    await rename(crate, 'sh|elf!:', 'rack');
    assert.match(await textOf(crate), /function locate[^]*crate\.rack\.label/);
    assert.match(await textOf(shelf), /mappedBy: 'shelf'/);
  });
});

describe('The server', () => {
  it('can be restarted', async () => {
    await vscode.commands.executeCommand('entitylint.restart');
    await type(warehouse, '@OneToMany()', "@OneToMany({ mappedBy: 'nowhere' })");
    await expectRules(warehouse, 'mapped-by-unknown');
  });
});
