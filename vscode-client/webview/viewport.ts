import { select } from 'd3-selection';
import { type D3ZoomEvent, zoom, zoomIdentity } from 'd3-zoom';

const MARGIN = 12;
/** A small drawing is not blown up past this. */
const LARGEST_FIT = 1.6;

/** Zooms and pans. The drawing is kept fitted to the window until the user moves it. */
export class Viewport {
  private readonly behaviour = zoom<SVGSVGElement, unknown>().scaleExtent([0.02, 8]).clickDistance(4);
  private size = { width: 1, height: 1 };
  private isFitted = true;

  constructor(
    private readonly canvas: SVGSVGElement,
    content: SVGGElement,
  ) {
    this.behaviour.on('zoom', ({ transform, sourceEvent }: D3ZoomEvent<SVGSVGElement, unknown>) => {
      content.setAttribute('transform', transform.toString());
      if (sourceEvent) this.isFitted = false;
    });
    select(canvas).call(this.behaviour).on('dblclick.zoom', null);
    new ResizeObserver(() => {
      if (this.isFitted) this.fit();
    }).observe(canvas);
  }

  hold(width: number, height: number): void {
    this.size = { width, height };
    if (this.isFitted) this.fit();
  }

  fit(): void {
    this.isFitted = true;
    const room = this.canvas.getBoundingClientRect();
    const { width, height } = this.size;
    const scale = Math.min(LARGEST_FIT, (room.width - 2 * MARGIN) / width, (room.height - 2 * MARGIN) / height);
    if (scale <= 0) return;
    const centred = zoomIdentity.translate((room.width - scale * width) / 2, (room.height - scale * height) / 2);
    this.behaviour.transform(select(this.canvas), centred.scale(scale));
  }

  zoomBy(factor: number): void {
    this.isFitted = false;
    this.behaviour.scaleBy(select(this.canvas), factor);
  }
}
