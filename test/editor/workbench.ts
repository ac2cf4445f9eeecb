import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Page } from 'playwright-core';
import { eventually, patience } from './eventually';
import { results } from './sandbox';

/** For one try of a step that is repeated: keys pressed while the workbench is busy can be lost. */
const briefly = { timeout: 10_000 };

/** What a user does with the VS Code window. */
export class Workbench {
  constructor(readonly page: Page, private readonly workspace: string) {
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

  private focusedEditor(file: string) {
    return this.editor.and(this.page.locator(`.focused[data-uri$="/${path.basename(file)}"]`));
  }

  open(file: string) {
    return eventually(async () => {
      await this.quickOpen('>View: Focus First Editor Group', 'Focus First Editor Group');
      await this.quickOpen(file, path.basename(file));
      await this.focusedEditor(file).waitFor(briefly);
    });
  }

  line(text: string) {
    return this.editor.locator('.view-line', { hasText: text }).first();
  }

  /** Squiggles are an overlay and tokens are split at will, so the mouse is aimed by the position of the characters. */
  private async pointAt(lineText: string, word: string) {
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
  }

  /** By line and column: a click can miss, since a code lens or an inlay hint may move the text at any moment. */
  private async placeCursor(file: string, lineText: string, word: string) {
    const lines = readFileSync(path.join(this.workspace, file), 'utf8').split('\n');
    const index = lines.findIndex(line => line.includes(lineText) && line.includes(word));
    assert.ok(index >= 0, `${file} has no line with ${lineText} and ${word}`);
    const [line, column] = [index + 1, lines[index]!.indexOf(word) + 2];
    await this.quickOpen(`${file}:${line}:${column}`, path.basename(file));
    await this.focusedEditor(file).waitFor(briefly);
    await this.page.locator('.statusbar').getByText(`Ln ${line}, Col ${column}`, { exact: true }).waitFor(briefly);
  }

  hoverUntil(lineText: string, word: string, expected: RegExp) {
    return eventually(async () => {
      await this.page.keyboard.press('Escape');
      await this.page.mouse.move(0, 0);
      await this.pointAt(lineText, word);
      await this.page.locator('.monaco-hover:visible', { hasText: expected }).waitFor(briefly);
    });
  }

  /** Presses a key on a word of a saved file until the widget that it opens is there. */
  pressUntil(file: string, lineText: string, word: string, key: string, widget: string, text?: RegExp) {
    return eventually(async () => {
      await this.placeCursor(file, lineText, word);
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
