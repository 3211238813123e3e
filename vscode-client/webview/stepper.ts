import type { FromPage, Row, Run } from '../src/preview/protocol';
import { button, element, say } from './elements';

/** The word's box, the buttons that step, and the rows of symbols under them. */
export class Stepper {
  private readonly box = element('word', HTMLInputElement);
  private readonly slider = element('slider', HTMLInputElement);
  private readonly backward: HTMLButtonElement[];
  private readonly onward: HTMLButtonElement[];
  private isSliding = false;

  readonly keys = {
    Home: this.sending({ type: 'stepTo', step: 0 }),
    ArrowLeft: this.sending({ type: 'stepBy', count: -1 }),
    ArrowRight: this.sending({ type: 'stepBy', count: 1 }),
    End: this.sending({ type: 'stepTo', step: Number.MAX_SAFE_INTEGER }),
  };

  constructor(private readonly send: (message: FromPage) => void) {
    const { Home, ArrowLeft, ArrowRight, End } = this.keys;
    this.backward = [button('first', Home), button('back', ArrowLeft)];
    this.onward = [button('forward', ArrowRight), button('last', End)];
    this.box.addEventListener('input', () => {
      send({ type: 'word', text: this.box.value });
    });
    this.box.addEventListener('keydown', ({ key, shiftKey, isComposing }) => {
      if (key === 'Enter' && !isComposing) (shiftKey ? ArrowLeft : ArrowRight)();
    });
    this.slider.addEventListener('input', () => {
      send({ type: 'stepTo', step: this.slider.valueAsNumber });
    });
    this.slider.addEventListener('pointerdown', () => (this.isSliding = true));
    for (const end of ['pointerup', 'pointercancel']) addEventListener(end, () => (this.isSliding = false));
  }

  private sending(message: FromPage): () => void {
    return () => {
      this.send(message);
    };
  }

  focus(): void {
    this.box.focus();
    this.box.select();
  }

  /** @param word replaces the box's text */
  show(run: Run | undefined, word: string | undefined): void {
    if (word !== undefined) this.box.value = word;
    this.box.placeholder = run ? `${run.word}   (or type a word)` : 'Type a word to run, or eps';
    const check = run?.passes === undefined ? undefined : run.passes ? 'passes' : 'fails';
    say('verdict', run && (check ? `The check ${check}. ${run.verdict}` : run.verdict)).className = check ?? run?.answer ?? '';
    const step = run?.step;
    document.body.dataset.ending = step?.number === step?.last ? (run?.answer ?? '') : '';
    // Not disabled outright: the button would lose the focus, and the keys with it.
    for (const each of this.backward) each.ariaDisabled = String(!step || step.number === 0);
    for (const each of this.onward) each.ariaDisabled = String(!step || step.number === step.last);
    element('step', HTMLElement).hidden = !step;
    if (!step) return;

    this.slider.max = String(step.last);
    if (!this.isSliding) this.slider.value = String(step.number);
    say('counter', `Step ${step.number.toLocaleString('en')} of ${step.last.toLocaleString('en')}`);
    say('caption', step.caption);
    const rows = element('rows', HTMLElement);
    rows.replaceChildren(...step.rows.flatMap(drawRow));
    rows.querySelectorAll('dd').forEach((row, index) => {
      const cell = row.querySelectorAll('span')[step.rows[index]?.focus ?? 0];
      if (cell) row.scrollLeft = cell.offsetLeft + (cell.offsetWidth - row.clientWidth) / 2;
    });
  }
}

function drawRow({ name, cells }: Row): HTMLElement[] {
  const row = document.createElement('dd');
  row.append(...cells.map(({ text, look }) => Object.assign(document.createElement('span'), { textContent: text, className: look })));
  return [Object.assign(document.createElement('dt'), { textContent: name }), row];
}
