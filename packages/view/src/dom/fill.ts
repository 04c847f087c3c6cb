// The view fills its host, and is 16 : 10 only where the page leaves the height open. CSS cannot say
// that: a flex item or a grid cell would take the 16 : 10 as its least size. So the page is measured
// with that shape and without it.
import { placeIn } from './elements.js';

/** The boxes around an element, from the inside out, as they are laid out. */
function boxesAround(element: HTMLElement): HTMLElement[] {
  const boxes: HTMLElement[] = [];
  for (let at: HTMLElement | undefined = element; at;) {
    if (getComputedStyle(at).display !== 'contents') boxes.push(at);
    at = (at.assignedSlot ?? at.parentElement ?? (at.parentNode as ShadowRoot).host) as HTMLElement;
  }
  return boxes;
}

/** How much of the growth from the present heights to `shaped` the page allows. */
function leewayOf(boxes: HTMLElement[], shaped: number[]): number {
  let leeway = Infinity;
  let inner: CSSStyleDeclaration | undefined;
  for (const [at, box] of boxes.entries()) {
    const style = getComputedStyle(box);
    const { display, flexDirection, height, minHeight } = style;
    const stretches =
      /grid/.test(display) ||
      (/flex/.test(display) && (/row/.test(flexDirection) || inner?.flexGrow !== '0'));
    // Past the host, a box counts only if it hands its height down.
    const room = box.clientHeight - parseFloat(style.paddingTop) - parseFloat(style.paddingBottom);
    if (at > 1 && !stretches && Math.abs(room - boxes[at - 1].offsetHeight) > 1) break;
    // A column with a least height shares that out. A plain box's is only a floor.
    const isAtLeast =
      at > 1 &&
      stretches &&
      parseFloat(minHeight) > 0 &&
      parseFloat(height) < parseFloat(minHeight) + 1;
    leeway = Math.min(leeway, isAtLeast ? 0 : shaped[at] - box.offsetHeight);
    inner = style;
  }
  return leeway;
}

function fit(root: HTMLElement, boxes: HTMLElement[]): void {
  const host = boxes[1];
  const set = (aspectRatio = '', height = 0, isOutOfFlow = false): unknown =>
    Object.assign(root.style, {
      aspectRatio,
      height: height ? `${height}px` : '',
      // It then takes no room, so that the host can still shrink.
      float: isOutOfFlow ? 'left' : '',
      marginBottom: isOutOfFlow ? `${-height}px` : '',
    });
  // A page that is shorter for a moment would lose its place.
  const scrolls = boxes.map((box) => box.scrollTop);
  set();
  const shaped = boxes.map((box) => box.offsetHeight);
  set('auto');
  const [own, leeway] = [root.offsetHeight, leewayOf(boxes, shaped)];
  const clientY = root.getBoundingClientRect().top;
  const room =
    own ||
    host.clientHeight -
      parseFloat(getComputedStyle(host).paddingBottom) -
      placeIn(host, { clientX: 0, clientY }).y;
  const isOpen = leeway > 1 && leeway > shaped[0] - own - 2;
  if (isOpen || room + leeway < 2 || !root.offsetWidth) set();
  else if (leeway > 1) set('auto', room + leeway);
  else if (!own) set('auto', room, true);
  boxes.forEach((box, at) => {
    if (box.scrollTop !== scrolls[at]) box.scrollTo({ top: scrolls[at], behavior: 'instant' });
  });
}

/** Keeps `root`, which is in a page, as high as it should be. Returns what stops that. */
export function fillHost(root: HTMLElement): () => void {
  const page = root.ownerDocument.defaultView;
  let frame = 0;
  const boxes = boxesAround(root);
  const refit = (): void => boxes[1] && fit(root, boxes);
  // An observer's callback must not resize what it observes.
  const soon = (): void => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(refit);
  };
  const observer = new ResizeObserver(soon);
  refit();
  for (const box of boxes) observer.observe(box);
  page?.addEventListener('resize', soon);
  return () => {
    observer.disconnect();
    cancelAnimationFrame(frame);
    page?.removeEventListener('resize', soon);
  };
}
