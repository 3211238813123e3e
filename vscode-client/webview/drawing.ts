import type { Viz } from '@viz-js/viz';
import type { Picture } from '../src/preview/protocol';
import type { Viewport } from './viewport';

const SVG = 'http://www.w3.org/2000/svg';

/** The server's DOT, laid out by Graphviz and marked. It is laid out again only when the DOT changes. */
export class Drawing {
  private dot: string | undefined;
  /** Graphviz's drawing without marks. */
  private plain: SVGSVGElement | undefined;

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
    this.holder.replaceChildren();
    if (picture?.dot !== this.dot) {
      this.dot = this.plain = undefined;
      if (picture?.dot !== undefined) this.plain = this.layOut(picture.dot);
      this.dot = picture?.dot;
    }
    if (!picture || !this.plain) return;

    const svg = this.plain.cloneNode(true) as SVGSVGElement;
    const { width, height } = this.plain.viewBox.baseVal;
    svg.setAttribute('width', String(width));
    svg.setAttribute('height', String(height));
    for (const id of Object.keys(picture.places)) svg.getElementById(id)?.classList.add('linked');
    for (const { id, role, message } of picture.marks) {
      const part = svg.getElementById(id);
      part?.classList.add(role);
      if (part && message) explain(part, message);
    }
    this.holder.append(svg);
    this.viewport.hold(width, height);
  }

  /** Black on white and unmarked, whatever the theme. */
  asFile(): string | undefined {
    return this.plain && `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(this.plain)}\n`;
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
