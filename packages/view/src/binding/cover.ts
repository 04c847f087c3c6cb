/**
 * Takes the element around the server's picture out of the flow, at the size that it has, so that it
 * lies over the view that is made after it.
 */
export function cover(element: HTMLElement | null | undefined): void {
  if (!element) return;
  const [width, height] = [element.offsetWidth, element.offsetHeight].map((side) => `${side}px`);
  Object.assign(element.style, { position: 'absolute', zIndex: 1, width, height });
}
