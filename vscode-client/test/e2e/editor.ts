import assert from 'node:assert/strict';
import type { Locator, Page } from 'playwright-core';
import { eventually } from './eventually';

/** After this long a menu or hover is asked for again: the server may not have been ready. */
const RETRY = { timeout: 3000 };
const KEY_MS = 250;

/**
 * One text editor, short enough to be seen whole: VS Code draws only the lines in view.
 * A place is given as text with ‸ in it, as in `S -> a‸Sb`.
 */
export class Editor {
  constructor(
    private readonly page: Page,
    private readonly root: Locator,
  ) {}

  async text(): Promise<string> {
    return (await this.lines()).map((line) => line.text).join('\n');
  }

  /** Waits until the text is the one given, or matches it. */
  async expectText(expected: string | RegExp): Promise<void> {
    await eventually(async () => {
      if (typeof expected === 'string') assert.equal(await this.text(), expected);
      else assert.match(await this.text(), expected);
    });
  }

  /** Waits until exactly these pieces of text are underlined, from the top down. */
  async expectSquiggles(severity: 'error' | 'warning' | 'info', expected: string[]): Promise<void> {
    await eventually(async () => {
      const boxes = await this.root
        .locator(`.squiggly-${severity}`)
        .evaluateAll((marks) => marks.map((mark) => mark.getBoundingClientRect().toJSON() as DOMRect));
      const characters = (await this.lines()).flatMap((line) => line.characters);
      const underlined = boxes
        .sort((a, b) => a.top - b.top || a.left - b.left)
        .map((box) => characters.filter(({ x, y }) => box.left < x && x < box.right && box.top < y && y < box.bottom))
        .map((found) => withPlainSpaces(found.map(({ character }) => character).join('')));
      assert.deepEqual(underlined, expected);
    });
  }

  /** How many characters VS Code has boxed as confusable. */
  boxedCharacters(): Promise<number> {
    return this.root.locator('.unicode-highlight').count();
  }

  /** Waits until the characters at these places are each drawn in a colour of their own. */
  async expectDistinctColours(...places: string[]): Promise<void> {
    await eventually(async () => {
      const drawn = await Promise.all(places.map((place) => this.characterAt(place)));
      assert.equal(new Set(drawn.map(({ colour }) => colour)).size, places.length);
    });
  }

  /** Clicks until the cursor is there: a hover may take the click, or a lens may move the line from under it. */
  async click(place: string): Promise<void> {
    await eventually(async () => {
      await this.hideHover();
      const aimed = await this.characterAt(place);
      await this.page.mouse.click(aimed.left + 1, aimed.y);
      await eventually(() => this.assertCursorAt(place), RETRY.timeout);
    });
  }

  async type(text: string): Promise<void> {
    await this.page.keyboard.type(text);
  }

  /** Types at four keys a second, and gives each number of underlines that was seen after a key. */
  async typeWatching(text: string): Promise<number[]> {
    const seen = new Set<number>();
    for (const key of text) {
      await this.page.keyboard.type(key);
      await this.page.waitForTimeout(KEY_MS);
      seen.add(await this.root.locator('.squiggly-error, .squiggly-warning, .squiggly-info').count());
    }
    return [...seen];
  }

  /** The entries of the light bulb's menu at the cursor, once it has this one. */
  async actions(awaited: string): Promise<string[]> {
    await this.openActions(awaited);
    const titles = await this.page.locator('.action-widget .monaco-list-row.action .title').allInnerTexts();
    return titles.map(withPlainSpaces);
  }

  /** Through the clipboard, so that VS Code closes no bracket and indents no line. */
  async paste(text: string): Promise<void> {
    await this.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await this.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await this.press('ControlOrMeta+v');
  }

  async press(key: string): Promise<void> {
    await this.page.keyboard.press(key);
  }

  async undo(): Promise<void> {
    await this.press('ControlOrMeta+z');
  }

  /** Rests the mouse on the character after ‸ until a hover shows the expected text. */
  async expectHover(place: string, expected: RegExp): Promise<void> {
    const hover = this.page.locator('.monaco-hover:visible');
    await eventually(async () => {
      const { x, y } = await this.characterAt(place);
      await this.hideHover();
      await this.page.mouse.move(x, y, { steps: 3 });
      await hover.filter({ hasNotText: 'Loading...' }).waitFor(RETRY);
      assert.match(withPlainSpaces(await hover.innerText(RETRY)), expected);
    });
  }

  /** Picks from the light bulb's menu, at the cursor, the action whose title starts so. */
  async applyAction(title: string): Promise<void> {
    const row = await this.openActions(title);
    // The menu ignores clicks until the mouse has moved over it.
    await row.hover({ force: true });
    await row.click();
    await this.page.locator('.action-widget').first().waitFor({ state: 'hidden' });
  }

  private async openActions(title: string): Promise<Locator> {
    const row = this.page.locator('.action-widget .monaco-list-row.action', { hasText: new RegExp(`^\\s*${title}`) }).first();
    await eventually(async () => {
      await this.press('Escape');
      await this.press('ControlOrMeta+.');
      await row.waitFor(RETRY);
    });
    return row;
  }

  private async hideHover(): Promise<void> {
    await this.page.mouse.move(0, 0);
    await this.page.locator('.monaco-hover:visible').waitFor({ state: 'hidden', ...RETRY });
  }

  private async assertCursorAt(place: string): Promise<void> {
    const { left, y } = await this.characterAt(place);
    const [cursor] = await this.root
      .and(this.page.locator('.focused'))
      .locator('.cursors-layer .cursor')
      .evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON() as DOMRect));
    assert.ok(cursor && Math.abs(cursor.left - left) < 3 && cursor.top < y && y < cursor.bottom, `the cursor is not at ${place}`);
  }

  private characterAt(place: string) {
    return eventually(async () => {
      const context = place.replace('‸', '');
      const line = (await this.lines()).find(({ text }) => text.includes(context));
      const found = line?.characters[line.text.indexOf(context) + place.indexOf('‸')];
      assert.ok(found, `no line has ${place}`);
      return found;
    });
  }

  /** Each character as drawn. The page holds the lines in any order. */
  private async lines() {
    const drawn = await this.root.locator('.view-lines .view-line').evaluateAll((lines) =>
      lines.map((line) => {
        const characters = [];
        const walker = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
        while (walker.nextNode()) {
          const node = walker.currentNode as Text;
          const colour = getComputedStyle(node.parentElement ?? line).color;
          for (let offset = 0; offset < node.length; offset++) {
            const range = new Range();
            range.setStart(node, offset);
            range.setEnd(node, offset + 1);
            const { left, top, width, height } = range.getBoundingClientRect();
            characters.push({ character: node.data.charAt(offset), colour, left, x: left + width / 2, y: top + height / 2 });
          }
        }
        return { top: line.getBoundingClientRect().top, characters };
      }),
    );
    return drawn
      .sort((a, b) => a.top - b.top)
      .map(({ characters }) => ({ characters, text: withPlainSpaces(characters.map((c) => c.character).join('')) }));
  }
}

function withPlainSpaces(text: string): string {
  return text.replaceAll('\u00a0', ' ');
}
