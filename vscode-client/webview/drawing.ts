import type { Viz } from '@viz-js/viz';
import type { Picture } from '../src/preview/protocol';
import type { Viewport } from './viewport';

const SVG = 'http://www.w3.org/2000/svg';

/**
 * The server's DOT, laid out by Graphviz and marked. Until the DOT changes, the same elements are marked anew:
 * a click is lost if its element is replaced while the button is down.
 */
export class Drawing {
  private dot: string | undefined;
  /** Graphviz's drawing without marks. */
  private plain: SVGSVGElement | undefined;
  private shown: SVGSVGElement | undefined;
  /** Each marked part, with the classes that Graphviz gave it. */
  private readonly unmarked = new Map<Element, string>();

  constructor(
    private readonly graphviz: Viz,
    private readonly holder: SVGGElement,
    private readonly viewport: Viewport,
    onClick: (id: string) => void,
  ) {
    holder.addEventListener('click', ({ target }) => {
      const id = target instanceof Element ? target.closest('.linked')?.id : undefined;
      if (id) onClick(id);
    });
  }

  get isEmpty(): boolean {
    return !this.plain;
  }

  /** Throws if Graphviz fails, and then shows nothing. */
  show(picture: Picture | undefined): void {
    if (picture?.dot !== this.dot) this.draw(picture?.dot);
    if (!picture || !this.shown) return;

    for (const [part, classes] of this.unmarked) part.setAttribute('class', classes);
    this.unmarked.clear();
    for (const tooltip of this.shown.querySelectorAll('title')) tooltip.remove();
    for (const id of Object.keys(picture.places)) this.mark(id, 'linked');
    for (const { id, role, message } of picture.marks) this.mark(id, role, message);
  }

  /** Black on white and unmarked, whatever the theme. */
  asFile(): string | undefined {
    return this.plain && `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(this.plain)}\n`;
  }

  private draw(dot: string | undefined): void {
    this.holder.replaceChildren();
    this.dot = this.plain = this.shown = undefined;
    if (dot === undefined) return;
    this.plain = this.layOut(dot);
    this.dot = dot;
    this.shown = this.plain.cloneNode(true) as SVGSVGElement;
    const { width, height } = this.plain.viewBox.baseVal;
    this.shown.setAttribute('width', String(width));
    this.shown.setAttribute('height', String(height));
    this.holder.append(this.shown);
    this.viewport.hold(width, height);
  }

  private mark(id: string, role: string, message?: string): void {
    const part = this.shown?.getElementById(id);
    if (!part) return;
    if (!this.unmarked.has(part)) this.unmarked.set(part, part.getAttribute('class') ?? '');
    part.classList.add(role);
    if (message) explain(part, message);
  }

  private layOut(dot: string): SVGSVGElement {
    const svg = this.graphviz.renderSVGElement(dot);
    // They would show the nodes' ids as tooltips.
    for (const title of svg.querySelectorAll('title')) title.remove();
    for (const edge of svg.querySelectorAll('.edge')) {
      edge.querySelectorAll('text').forEach((line, index) => {
        line.id = `${edge.id}.${index}`;
        // Clear of the arrow, in which a blank's underscore would be lost.
        line.setAttribute('dy', '-2.5');
      });
    }
    return svg;
  }
}

function explain(part: Element, message: string): void {
  const tooltip = part.querySelector(':scope > title') ?? part.appendChild(document.createElementNS(SVG, 'title'));
  tooltip.textContent = tooltip.textContent ? `${tooltip.textContent}\n${message}` : message;
}
