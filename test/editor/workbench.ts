import assert from 'node:assert/strict';
import path from 'node:path';
import type { Page } from 'playwright-core';
import { eventually, patience } from './eventually';
import { results } from './sandbox';

/** For one try of a step that is repeated: keys pressed while the workbench is busy can be lost. */
const briefly = { timeout: 10_000 };

/** What a user does with the VS Code window. */
export class Workbench {
  constructor(readonly page: Page) {
    page.setDefaultTimeout(patience);
  }

  get editor() {
    return this.page.locator('.editor-group-container .editor-instance > .monaco-editor').first();
  }

  get status() {
    return this.page.locator('.statusbar-item[id$="entitylint.status"]');
  }

  get diagram() {
    return this.page.frameLocator('iframe.webview').frameLocator('#active-frame');
  }

  /** By keyboard, since rows move under the mouse while results come in. */
  async pick(query: string, rowText = query) {
    const widget = this.page.locator('.quick-input-widget');
    await widget.locator('input[type=text]').fill(query, briefly);
    await widget.locator('.monaco-list-row.focused', { hasText: rowText }).waitFor(briefly);
    await this.page.keyboard.press('Enter');
  }

  private async quickOpen(query: string, rowText: string) {
    await this.page.keyboard.press('Escape');
    await this.page.locator('.command-center-center').click(briefly);
    await this.pick(query, rowText);
  }

  run(command: string) {
    return eventually(() => this.quickOpen(`>${command}`, command));
  }

  open(file: string) {
    const name = path.basename(file);
    return eventually(async () => {
      await this.quickOpen('>View: Focus First Editor Group', 'Focus First Editor Group');
      await this.quickOpen(file, name);
      await this.editor.and(this.page.locator(`.focused[data-uri$="/${name}"]`)).waitFor(briefly);
    });
  }

  line(text: string) {
    return this.editor.locator('.view-line', { hasText: text }).first();
  }

  /** Squiggles are an overlay and tokens are split at will, so the mouse is aimed by the position of the characters. */
  async pointAt(lineText: string, word: string) {
    const point = await this.line(lineText).evaluate((line, word) => {
      const nodes = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
      while (nodes.nextNode()) {
        const start = nodes.currentNode.textContent!.indexOf(word);
        if (start < 0) continue;
        const range = new Range();
        range.setStart(nodes.currentNode, start);
        range.setEnd(nodes.currentNode, start + word.length);
        const { x, y, width, height } = range.getBoundingClientRect();
        if (width > 0) return { x: x + width / 2, y: y + height / 2 };
      }
      return undefined;
    }, word);
    assert.ok(point, `${word} is not on the line with ${lineText}`);
    await this.page.mouse.move(point.x, point.y, { steps: 3 });
    return point;
  }

  async clickOn(lineText: string, word: string) {
    const { x, y } = await this.pointAt(lineText, word);
    await this.page.mouse.click(x, y);
  }

  hoverUntil(lineText: string, word: string, expected: RegExp) {
    return eventually(async () => {
      await this.page.keyboard.press('Escape');
      await this.page.mouse.move(0, 0);
      await this.pointAt(lineText, word);
      await this.page.locator('.monaco-hover:visible', { hasText: expected }).waitFor(briefly);
    });
  }

  /** Presses a key on a word until the widget that it opens is there. */
  pressUntil(lineText: string, word: string, key: string, widget: string, text?: RegExp) {
    return eventually(async () => {
      await this.page.keyboard.press('Escape');
      await this.clickOn(lineText, word);
      await this.page.keyboard.press(key);
      const found = this.page.locator(widget, { hasText: text }).first();
      await found.waitFor(briefly);
      return found;
    });
  }

  async screenshot(name: string) {
    await this.page.screenshot({ path: path.join(results, `${name}.png`) });
  }
}
