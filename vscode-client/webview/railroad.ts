import type { Railroad } from '../src/preview/protocol';

const SVG = 'http://www.w3.org/2000/svg';
const BOX_HEIGHT = 22;
/** A wide rule shrinks to fit only so far, and then scrolls. */
const LEAST_SCALE = 0.7;

function add(parent: Element, tag: string, attributes: Record<string, string | number>): SVGElement {
  const child = parent.appendChild(document.createElementNS(SVG, tag));
  for (const [name, value] of Object.entries(attributes)) child.setAttribute(name, String(value));
  return child;
}

/** The strip above the drawing, with the railroad diagram of the rule at the cursor. The server has laid it out. */
export class RailroadStrip {
  private shown = '';

  constructor(
    private readonly holder: HTMLElement,
    private readonly onClick: (id: string) => void,
  ) {}

  show(railroad: Railroad | undefined): void {
    // A click is lost if its element is replaced while the button is down.
    const wanted = JSON.stringify(railroad ?? null);
    if (wanted === this.shown) return;
    this.shown = wanted;
    this.holder.replaceChildren();
    this.holder.hidden = !railroad;
    if (!railroad) return;

    const { name, width, height, rails, stations } = railroad;
    this.holder.appendChild(document.createElement('h2')).textContent = name;
    const svg = add(this.holder, 'svg', { viewBox: `0 0 ${width} ${height}`, width, role: 'img', 'aria-label': `The rule of ${name}` });
    svg.style.minWidth = `${width * LEAST_SCALE}px`;
    add(svg, 'path', { d: rails });
    for (const { id, label, look, x, y, width: length, hasCursor } of stations) {
      const station = add(svg, 'g', { class: `station linked ${look}-station${hasCursor ? ' at-cursor' : ''}` });
      const rx = look === 'terminal' ? BOX_HEIGHT / 2 : 2;
      add(station, 'rect', { x, y: y - BOX_HEIGHT / 2, width: length, height: BOX_HEIGHT, rx });
      add(station, 'text', { x: x + length / 2, y }).textContent = label;
      station.addEventListener('click', this.onClick.bind(this, id));
    }
  }
}
