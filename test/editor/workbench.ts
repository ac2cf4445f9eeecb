import assert from 'node:assert/strict';
import path from 'node:path';
import type { Page } from 'playwright-core';
import { eventually, patience } from './eventually';
import { results } from './sandbox';

/** For one try of a step that is repeated: keys pressed while the workbench is busy can be lost. */
export const briefly = { timeout: 5000 };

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

  quickPickRow(text: string) {
    return this.page.locator('.quick-input-widget .monaco-list-row', { hasText: text }).first();
  }

  private quickOpen(query: string, rowText: string) {
    return eventually(async () => {
      await this.page.keyboard.press('Escape');
      await this.page.locator('.command-center-center').click(briefly);
      await this.page.locator('.quick-input-widget input[type=text]').fill(query, briefly);
      await this.quickPickRow(rowText).click(briefly);
    });
  }

  run(command: string) {
    return this.quickOpen(`>${command}`, command);
  }

  async open(file: string) {
    const name = path.basename(file);
    await this.run('View: Focus First Editor Group');
    await this.quickOpen(file, name);
    await this.page.locator(`.monaco-editor.focused[data-uri$="/${name}"]`).waitFor();
  }

  async setTheme(name: string) {
    await this.run('Preferences: Color Theme');
    await this.quickPickRow(name).click();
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
