// The preview's page. It draws what it is sent, and tells the extension what the user does.
import { instance } from '@viz-js/viz';
import type { FromPage, ToPage, View } from '../src/preview/protocol';
import { Drawing } from './drawing';
import { button, element, say } from './elements';
import { RailroadStrip } from './railroad';
import { Stepper } from './stepper';
import { Viewport } from './viewport';

const ZOOM_STEP = 1.25;

const extension = acquireVsCodeApi();
const send = (message: FromPage) => {
  extension.postMessage(message);
};

async function start(): Promise<void> {
  const canvas = element('canvas', SVGSVGElement);
  const holder = element('zoomed', SVGGElement);
  const viewport = new Viewport(canvas, holder);
  const stepper = new Stepper(send);
  const reveal = (id: string) => {
    send({ type: 'reveal', id });
  };
  const drawing = new Drawing(await instance(), holder, viewport, reveal);
  const railroad = new RailroadStrip(element('railroad', HTMLElement), reveal);

  const zoomIn = viewport.zoomBy.bind(viewport, ZOOM_STEP);
  const zoomOut = viewport.zoomBy.bind(viewport, 1 / ZOOM_STEP);
  const fit = viewport.fit.bind(viewport);
  button('zoom-in', zoomIn);
  button('zoom-out', zoomOut);
  button('fit', fit);
  const save = button('save', () => {
    const svg = drawing.asFile();
    if (svg) send({ type: 'save', svg });
  });

  const keys: Record<string, () => void> = { ...stepper.keys, '+': zoomIn, '=': zoomIn, '-': zoomOut, '0': fit };
  document.addEventListener('keydown', (event) => {
    const action = keys[event.key];
    const isTyping = event.target instanceof HTMLInputElement && event.target.type === 'text';
    if (!action || isTyping || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  });

  let block: string | undefined;
  const show = ({ picture, warning, isStale = false, word }: View) => {
    element('block', HTMLElement).textContent = picture?.block ?? '';
    say('warning', warning);
    say('notes', picture?.notes.join(' '));
    stepper.show(picture?.run, word);
    railroad.show(picture?.railroad);
    canvas.classList.toggle('stale', isStale);
    try {
      drawing.show(picture);
    } catch (error) {
      say('warning', `Graphviz could not draw this. ${String(error)}`);
    }
    save.ariaDisabled = String(drawing.isEmpty);
    if (picture?.block !== block) fit();
    block = picture?.block;
  };

  addEventListener('message', ({ data }: MessageEvent<ToPage>) => {
    if (data.type === 'show') show(data.view);
    else focusWhenEntered(data.on === 'word' ? stepper : canvas);
  });
  send({ type: 'ready' });
}

/** The picture may come after the user has moved on, and focusing an element would then take the keyboard from them. */
function focusWhenEntered(target: { focus(): void }): void {
  if (document.hasFocus()) target.focus();
  else addEventListener('focus', target.focus.bind(target), { once: true });
}

start().catch((error: unknown) => say('warning', `The preview could not start. ${String(error)}`));
