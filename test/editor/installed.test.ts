import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { chooseEditor } from './choose-editor';
import type { Window } from './editor';
import { eventually } from './eventually';
import { results, root, Sandbox } from './sandbox';
import { Workbench } from './workbench';

const hostileName = '<img src=x><b>bold</b>';

/** `Link0` points at nothing, and each later one at the one before. */
function chainOfEntities(length: number) {
  const entities = Array.from({ length }, (_, n) => {
    const previous = n > 0 ? `@ManyToOne(() => Link${n - 1}) previous!: Link${n - 1};` : '';
    return `@Entity('${n === 0 ? hostileName : `link_${n}`}') export class Link${n} { @PrimaryColumn() id!: number; ${previous} }`;
  });
  return ["import { Entity, ManyToOne, PrimaryColumn } from 'typeorm';", ...entities].join('\n');
}

describe('the installed .vsix, used with mouse and keyboard', function () {
  // Each step starts from the window as the one before left it.
  this.bail(true);
  let sandbox: Sandbox;
  let window: Window;
  let workbench: Workbench;

  const inWorkspace = (file: string) => path.join(sandbox.workspace, file);
  const card = (name: string) => workbench.diagram.locator('.card').filter({ has: workbench.diagram.getByText(name, { exact: true }) });
  const statusShows = (text: string) => workbench.status.filter({ hasText: text }).waitFor();

  before(async () => {
    const vsix = path.join(results, 'entitylint.vsix');
    execFileSync(process.execPath, [path.join(root, 'scripts/package-extension.mjs'), vsix]);
    const editor = await chooseEditor();
    sandbox = new Sandbox();
    window = await editor.openWith(sandbox, vsix);
    workbench = new Workbench(window.page, sandbox.workspace);
    await statusShows('entities');
    await workbench.run('View: Toggle Primary Side Bar Visibility');
  });

  afterEach(async function () {
    if (this.currentTest?.isFailed()) await workbench.screenshot(`failed-${this.currentTest.title.replace(/\W+/g, '-')}`);
  });

  after(async () => {
    await window?.close();
    sandbox?.remove('installed-logs');
  });

  it('counts the entities in the status bar', () => statusShows('11 entities'));

  it('is silent while the project has no mappings', async () => {
    const folders = ['billing', 'shop', 'warehouse'];
    for (const folder of folders) renameSync(inWorkspace(folder), path.join(sandbox.state, folder));
    await workbench.status.waitFor({ state: 'hidden' });
    for (const folder of folders) renameSync(path.join(sandbox.state, folder), inWorkspace(folder));
    await statusShows('11 entities');
  });

  it('draws the diagram, with findings marked, in the colours of the theme', async () => {
    await workbench.open('shop/order.entity.ts');
    await workbench.run('Entitylint: Show Entity Diagram');
    await card('Order').and(workbench.diagram.locator('.current')).locator('.finding').waitFor();
    assert.equal(await workbench.diagram.locator('.card').count(), 11);
    assert.equal(await card('Customer').locator('.finding').count(), 0);
    await workbench.screenshot('diagram-dark');

    const background = () => workbench.diagram.locator('body').evaluate(body => getComputedStyle(body).backgroundColor);
    const dark = await background();
    await workbench.run('Preferences: Toggle between Light/Dark Themes');
    await eventually(async () => assert.notEqual(await background(), dark));
    await workbench.screenshot('diagram-light');
  });

  it('zooms and pans the diagram, and jumps to the source on a click', async () => {
    const box = async () => (await card('Order').boundingBox())!;
    const first = await box();
    await workbench.diagram.locator('#zoom-in').click();
    await eventually(async () => assert.ok((await box()).width > first.width * 1.2));

    await workbench.diagram.locator('#fit').click();
    const fitted = await box();
    const { mouse } = workbench.page;
    await mouse.move(fitted.x + 10, fitted.y + 10);
    await mouse.down();
    await mouse.move(fitted.x + 10, fitted.y + 50, { steps: 4 });
    await mouse.up();
    await eventually(async () => assert.equal(Math.round((await box()).y - fitted.y), 40));

    await workbench.diagram.locator('#fit').click();
    await card('Customer').locator('.column', { hasText: 'email' }).click();
    await workbench.line('email!: string').waitFor();
  });

  it('shows a squiggle and a hover, and applies a quick fix that the diagram follows', async () => {
    const file = 'warehouse/Warehouse.ts';
    await workbench.open(file);
    const squiggle = workbench.editor.locator('.squiggly-warning, .squiggly-error').first();
    await squiggle.waitFor();
    await card('Warehouse').locator('.finding').waitFor();
    await workbench.hoverUntil('@OneToMany()', 'OneToMany', /missing-mapped-by[^]*Default/i);
    await workbench.screenshot('hover');

    await workbench.pressUntil(file, '@OneToMany()', 'OneToMany', 'ControlOrMeta+.', '.action-widget .monaco-list-row.focused', /mappedBy/);
    await workbench.page.keyboard.press('Enter');
    await squiggle.waitFor({ state: 'detached' });
    await card('Warehouse').locator('.finding').waitFor({ state: 'detached' });
    await workbench.page.keyboard.press('ControlOrMeta+s');
    await eventually(() => assert.match(readFileSync(inWorkspace(file), 'utf8'), /mappedBy: 'warehouse'/));
  });

  it('starts a large diagram from the current entity, with names as text', async () => {
    writeFileSync(inWorkspace('shop/chain.ts'), chainOfEntities(30));
    await statusShows('41 entities');
    await workbench.open('shop/chain.ts');
    await workbench.run('Entitylint: Show Entity Diagram');
    await workbench.diagram.getByText('2 of 41 entities').waitFor();
    assert.equal(await card('Link0').locator('.table').textContent(), hostileName);
    assert.equal(await workbench.diagram.locator('img, b').count(), 0);
    await card('Link1').locator('.more-entities').click();
    await card('Link2').waitFor();
    await workbench.run('View: Close All Editors');
    rmSync(inWorkspace('shop/chain.ts'));
    await statusShows('11 entities');
  });

  it('colours JPQL', async () => {
    await workbench.open('warehouse/META-INF/orm.xml');
    await workbench.line('select c from').getByText('select', { exact: true }).waitFor();
    await workbench.screenshot('xml');
  });

  it('asks before a rename that no Java extension can carry through the code', async () => {
    const input = await workbench.pressUntil('billing/src/main/java/billing/Invoice.java', 'mappedBy = ', 'invoice', 'F2', '.rename-box input:focus');
    assert.equal(await input.inputValue(), 'invoice');
    await input.fill('bill');
    await input.press('Enter');
    const dialog = workbench.page.locator('.monaco-dialog-box', { hasText: 'Code that uses "invoice" will not be renamed' });
    await dialog.waitFor();
    assert.equal(await workbench.page.locator('.tab.dirty').count(), 0);
    await dialog.getByRole('button', { name: 'Rename Anyway' }).click();
    await workbench.line('mappedBy = "bill"').waitFor();
    await workbench.open('billing/src/main/java/billing/Payment.java');
    await workbench.line('private Invoice bill;').waitFor();
  });

  it('lists what could not be resolved', async () => {
    const source = "import { Entity } from 'typeorm';\nimport { Audited } from 'audit';\n@Entity() export class Coupon extends Audited {}\n";
    writeFileSync(inWorkspace('shop/coupon.ts'), source);
    await statusShows('unresolved');
    await eventually(async () => {
      await workbench.status.click();
      await workbench.pick('coupon.ts');
    });
    await workbench.line('class Coupon').waitFor();
  });
});
