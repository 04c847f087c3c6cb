import type { Box, Point, Route } from '@espalier/core';

export const SVG = 'http://www.w3.org/2000/svg';

/** Sets attributes, and removes those whose value is undefined. */
export function withAttributes<E extends Element>(
  element: E,
  attributes: Record<string, string | number | boolean | undefined>,
): E {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) element.removeAttribute(name);
    else element.setAttribute(name, `${value}`);
  }
  return element;
}

/** The CSS transform that centres an element of any size on a point. */
export const centredAt = ({ x, y }: Pick<Box, 'x' | 'y'>): string =>
  `translate(${x}px,${y}px) translate(-50%,-50%)`;

export function pathData({ curve, points }: Route): string {
  const [first, ...rest] = points.map(({ x, y }) => `${+x.toFixed(2)} ${+y.toFixed(2)}`);
  return `M${first}${curve === 'bezier' ? 'C' : 'L'}${rest.join(' ')}`;
}

/** From an element's top left corner, in its own pixels, which a transform around it may scale. */
export function placeIn(
  element: HTMLElement,
  { clientX, clientY }: Pick<MouseEvent, 'clientX' | 'clientY'>,
): Point {
  const { left, top, width, height } = element.getBoundingClientRect();
  return {
    x: (clientX - left) / (width / element.offsetWidth || 1) - element.clientLeft,
    y: (clientY - top) / (height / element.offsetHeight || 1) - element.clientTop,
  };
}

export const CONTROLS = 'a[href],button,input,select,textarea,label,summary,[contenteditable]';

const scrolls = (element: Element): boolean =>
  element.matches('textarea') ||
  (element.scrollHeight > element.clientHeight &&
    /auto|scroll/.test(getComputedStyle(element).overflowY));

/** Whether an event is meant for a control in the caller's content. */
export function isForControl(event: Event, root: Element): boolean {
  const path = event.composedPath() as Element[];
  const takes = (target: Element): boolean =>
    event.type === 'wheel'
      ? !(event as WheelEvent).ctrlKey && scrolls(target)
      : target.matches(CONTROLS);
  // A shadow root is on the path too, and is no element.
  return path
    .slice(0, path.indexOf(root))
    .some(
      (target) =>
        'matches' in target && (target.matches('[data-espalier-ignore]') || takes(target)),
    );
}
