import type { Camera } from '@espalier/core/scene';
import { select, type Selection } from 'd3-selection';
import { zoom, zoomIdentity, zoomTransform, type D3ZoomEvent, type ZoomBehavior } from 'd3-zoom';

/** What the gestures ask of the view. */
export interface GestureHost {
  canPan(): boolean;
  canZoom(): boolean;
  /** Whether a press or the wheel is for something else, such as a button or a node to drag. */
  isTaken(event: Event): boolean;
  moved(camera: Camera): void;
}

/** How far the pointer may slip during a click, in pixels. */
export const CLICK_DISTANCE = 4;

/** Dragging, the wheel and pinching, by d3-zoom. */
export class Gestures {
  private readonly target: Selection<HTMLElement, unknown, null, undefined>;
  private readonly behaviour: ZoomBehavior<HTMLElement, unknown>;
  private isSetting = false;
  private isPressed = false;

  constructor(
    private readonly element: HTMLElement,
    host: GestureHost,
  ) {
    const accepts = (event: Event): boolean => {
      if (host.isTaken(event)) return false;
      if (event.type === 'wheel') return host.canZoom();
      // Without panning, one finger is left to scroll the page.
      if ('touches' in event)
        return host.canPan() || (host.canZoom() && (event as TouchEvent).touches.length > 1);
      return (this.isPressed = host.canPan() && (event as MouseEvent).button === 0);
    };
    this.behaviour = zoom<HTMLElement, unknown>()
      .touchable(true)
      .clickDistance(CLICK_DISTANCE)
      .filter(accepts)
      .constrain((next) =>
        host.canPan() || next.k !== zoomTransform(element).k ? next : zoomTransform(element),
      )
      .on('zoom', ({ transform: { x, y, k } }: D3ZoomEvent<HTMLElement, unknown>) => {
        if (!this.isSetting) host.moved({ x, y, zoom: k });
      })
      .on('end', () => (this.isPressed = false));
    // Two quick clicks on a node are two toggles, and no zoom.
    this.target = select(element).call(this.behaviour).on('dblclick.zoom', null);
  }

  set({ x, y, zoom: scale }: Camera): void {
    this.isSetting = true;
    this.behaviour.transform(this.target, zoomIdentity.translate(x, y).scale(scale));
    this.isSetting = false;
  }

  limit(least: number, most: number): void {
    this.behaviour.scaleExtent([least, most]);
  }

  destroy(): void {
    this.target.on('.zoom', null);
    const window = this.element.ownerDocument.defaultView;
    // During a drag, d3-zoom listens on the window.
    if (this.isPressed && window) select(window).on('.zoom dragstart.drag selectstart.drag', null);
  }
}
