// What can be seen of an element, in the window's pixels.
import type { Rect } from '@espalier/core';
import { rect } from '@espalier/core/internal/view';
import { intersection } from './beside.js';

/** As they are laid out: through slots and out of shadow roots. */
export function* ancestorsOf(element: Element): Generator<Element> {
  for (let at: Element | undefined = element; at;) {
    at = at.assignedSlot ?? at.parentElement ?? (at.parentNode as ShadowRoot | null)?.host;
    if (at) yield at;
  }
}

/** Without scrollbars, and what a phone's keyboard covers. */
export function viewportOf({ defaultView, documentElement }: Document): Rect {
  const {
    offsetLeft: left = 0,
    offsetTop: top = 0,
    width = documentElement.clientWidth,
    height = documentElement.clientHeight,
  } = defaultView?.visualViewport ?? {};
  return rect(left, top, left + width, top + height);
}

export function visiblePartOf(element: HTMLElement): Rect | undefined {
  const document = element.ownerDocument;
  let part = intersection(element.getBoundingClientRect(), viewportOf(document));
  let { position } = getComputedStyle(element);
  for (const ancestor of ancestorsOf(element)) {
    // The overflow of the body is the window's.
    if (!part || ancestor === document.body || position === 'fixed') break;
    const style = getComputedStyle(ancestor);
    const isEscaped =
      position === 'absolute' && style.position === 'static' && style.transform === 'none';
    if (isEscaped || /^(contents|inline)$/.test(style.display)) continue;
    position = style.position;
    const box = ancestor.getBoundingClientRect();
    const across = style.overflowX === 'visible' ? part : box;
    const down = style.overflowY === 'visible' ? part : box;
    part = intersection(part, rect(across.left, down.top, across.right, down.bottom));
  }
  return part;
}
