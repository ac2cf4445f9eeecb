import { select, type Selection } from 'd3-selection';
import { type D3ZoomEvent, zoom, zoomIdentity, zoomTransform } from 'd3-zoom';
import type { Point, Size } from './layout';

const smallestLegibleScale = 0.68;
const zoomStep = 1.3;
const panStep = 60;

/** Pan and zoom, by pointer, wheel and keyboard. */
export class Viewport {
  private readonly behaviour = zoom<HTMLElement, unknown>().scaleExtent([0.03, 2.5]).clickDistance(4);
  private readonly selection: Selection<HTMLElement, unknown, null, undefined>;
  /** Repeated when the window changes size, until the user moves the picture. */
  private framing: (() => void) | undefined;
  content: Size = { width: 1, height: 1 };

  constructor(
    private readonly frame: HTMLElement,
    canvas: HTMLElement,
  ) {
    this.behaviour.on('zoom', ({ transform }: D3ZoomEvent<HTMLElement, unknown>) => {
      this.framing = undefined;
      canvas.style.setProperty('--scale', String(transform.k));
      canvas.style.transform = `translate(${transform.x}px, ${transform.y}px) scale(${transform.k})`;
    });
    this.selection = select(frame).call(this.behaviour).on('dblclick.zoom', null);
    frame.addEventListener('keydown', (event) => this.onKey(event));
    new ResizeObserver(() => frame.clientWidth > 0 && frame.clientHeight > 0 && this.framing?.()).observe(frame);
  }

  zoomIn(): void {
    this.behaviour.scaleBy(this.selection, zoomStep);
  }

  zoomOut(): void {
    this.behaviour.scaleBy(this.selection, 1 / zoomStep);
  }

  fit(): void {
    this.centreOn({ x: this.content.width / 2, y: this.content.height / 2 }, this.fittingScale());
    this.framing = (): void => this.fit();
  }

  /** Shows everything if that can be read, and otherwise as much as can be around `point`. */
  open(point: Point): void {
    const scale = Math.max(this.fittingScale(), smallestLegibleScale);
    const within = (wanted: number, content: number, frame: number): number => {
      const half = Math.min(frame / scale, content) / 2;
      return Math.min(Math.max(wanted, half), content - half);
    };
    const { clientWidth, clientHeight } = this.frame;
    this.centreOn({ x: within(point.x, this.content.width, clientWidth), y: within(point.y, this.content.height, clientHeight) }, scale);
    this.framing = (): void => this.open(point);
  }

  /** Keeps on the same spot of the screen what a new layout has moved. */
  follow(before: Point, after: Point): void {
    if (before.x === after.x && before.y === after.y) return;
    this.behaviour.translateBy(this.selection, before.x - after.x, before.y - after.y);
  }

  private fittingScale(): number {
    return Math.min(1, this.frame.clientWidth / this.content.width, this.frame.clientHeight / this.content.height);
  }

  private centreOn({ x, y }: Point, scale: number): void {
    const centred = zoomIdentity
      .translate(this.frame.clientWidth / 2, this.frame.clientHeight / 2)
      .scale(scale)
      .translate(-x, -y);
    this.behaviour.transform(this.selection, centred);
  }

  private pan(right: number, down: number): void {
    const step = panStep / zoomTransform(this.frame).k;
    this.behaviour.translateBy(this.selection, -right * step, -down * step);
  }

  private onKey(event: KeyboardEvent): void {
    const actions: Record<string, () => void> = {
      '+': () => this.zoomIn(),
      '=': () => this.zoomIn(),
      '-': () => this.zoomOut(),
      '0': () => this.fit(),
      ArrowLeft: () => this.pan(-1, 0),
      ArrowRight: () => this.pan(1, 0),
      ArrowUp: () => this.pan(0, -1),
      ArrowDown: () => this.pan(0, 1),
    };
    if (!event.ctrlKey && !event.metaKey && !event.altKey) actions[event.key]?.();
  }
}
