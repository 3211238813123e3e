import assert from 'node:assert/strict';
import type { Frame, Locator } from 'playwright-core';
import { eventually } from './eventually';
import type { Workbench } from './workbench';

/** The preview beside the text. */
export class Preview {
  private constructor(readonly frame: Frame) {}

  static async open(workbench: Workbench): Promise<Preview> {
    await workbench.runCommand('Nerode: Open Preview to the Side');
    return Preview.find(workbench);
  }

  static async find(workbench: Workbench): Promise<Preview> {
    return new Preview(await workbench.webviewWith('#canvas'));
  }

  /** Waits until the elements that match have exactly these texts, in any order. */
  async expect(selector: string, expected: string[]): Promise<void> {
    await eventually(async () => {
      const texts = await this.frame.locator(selector).allTextContents();
      assert.deepEqual(texts.map((text) => text.replaceAll('\u00a0', ' ')).sort(), expected.toSorted());
    });
  }

  /** Waits for this step and these rows, with the head in brackets and without the blanks that fill a tape. */
  async expectStep(counter: string, rows: Record<string, string>): Promise<void> {
    await eventually(async () => {
      assert.equal(await this.frame.locator('#counter').innerText(), counter);
      const shown = await this.frame.locator('#rows dd').evaluateAll((all) =>
        all.map((row) => [
          row.previousElementSibling?.textContent,
          Array.from(row.children, (cell) => (cell.matches('.head') ? `[${cell.textContent}]` : cell.textContent))
            .join('')
            .replace(/^…_+|_+…$/g, ''),
        ]),
      );
      assert.deepEqual(Object.fromEntries(shown), rows);
    });
  }

  node(label: string): Locator {
    return this.frame.locator('.node', { has: this.frame.locator('text').getByText(label, { exact: true }) });
  }

  async type(word: string): Promise<void> {
    await this.frame.locator('#word').fill(word);
  }

  async press(button: string): Promise<void> {
    await this.frame.getByRole('button', { name: button }).click();
  }
}
