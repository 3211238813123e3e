import type { Picture, View, Word } from './protocol';

/** What the preview remembers from one picture to the next: the word, the step and the last good picture. */
export class PreviewState {
  private word: Word | undefined;
  private step: number | undefined;
  /** Whether the word was set since the last picture, and so is meant for the next one, whatever block that shows. */
  private isWordNew = false;
  private isBoxOutdated = false;
  private latest: { readonly uri: string; readonly picture: Picture } | undefined;
  private lastGood: Picture | undefined;

  /** The fields of the next request, besides its place. */
  get question(): object {
    return { ...this.word, step: this.step };
  }

  /** The picture of the text as it stood when last asked. */
  get picture(): Picture | undefined {
    return this.latest?.picture;
  }

  /** Whether steps can be counted yet: a new word opens at a step that the server chooses. */
  get knowsRun(): boolean {
    return !this.isWordNew;
  }

  type(text: string): void {
    this.setWord(text.trim() === '' ? undefined : { word: text });
  }

  open(symbols: readonly string[]): void {
    this.setWord({ symbols });
    this.isBoxOutdated = true;
  }

  /** Keeps a word that is shown only because of where the cursor is, before the cursor is sent elsewhere. */
  keepWord(): void {
    const run = this.picture?.run;
    if (this.word || !run) return;
    this.word = { symbols: run.symbols };
    this.isBoxOutdated = true;
  }

  stepTo(step: number): void {
    const last = this.picture?.run?.step?.last;
    if (last !== undefined) this.step = Math.max(0, Math.min(step, last));
  }

  stepBy(count: number): void {
    const shown = this.picture?.run?.step;
    if (shown) this.stepTo(Math.min(this.step ?? shown.number, shown.last) + count);
  }

  /** Gives nothing if the picture was asked for with another block's word or another word's step: ask again. */
  receive(uri: string, picture: Picture): View | undefined {
    const before = this.latest;
    const wasWordNew = this.isWordNew;
    this.latest = { uri, picture };
    this.isWordNew = false;
    // While the user types, a block may be renamed, or merge with the one above for want of a header.
    const hasMoved =
      before?.uri !== uri || (before.picture.version === picture.version && before.picture.block !== picture.block);
    if (hasMoved) this.lastGood = undefined;
    if (hasMoved && this.word && !wasWordNew) {
      this.word = this.step = undefined;
      this.isBoxOutdated = true;
      return undefined;
    }
    if (this.step !== undefined && !this.word && (hasMoved || before.picture.run?.word !== picture.run?.word)) {
      this.step = undefined;
      return undefined;
    }
    const box = this.isBoxOutdated ? { word: this.word ? (picture.run?.word ?? '') : '' } : {};
    this.isBoxOutdated = false;
    return { ...this.view(picture), ...box };
  }

  private view(picture: Picture): View {
    if (picture.error === undefined) {
      this.lastGood = picture.dot === undefined ? undefined : picture;
      return { picture };
    }
    if (!this.lastGood) return { picture, warning: picture.error };
    // Its places and marks are those of an older text.
    const { version, block, dot = '', notes } = this.lastGood;
    return {
      picture: { version, block, dot, notes, places: {}, marks: [] },
      warning: `This is the last good picture. ${picture.error}`,
      isStale: true,
    };
  }

  private setWord(word: Word | undefined): void {
    this.word = word;
    this.step = undefined;
    this.isWordNew = true;
    this.isBoxOutdated = false;
  }
}
