// What the copy of one element is, apart from its styles.
import { SVG } from '../dom/elements.js';
import { snapshot, type Assets } from './assets.js';
import type { Copy } from './markup.js';

/** A transparent picture. An `img` with none would show as broken. */
const NOTHING = `data:image/svg+xml,%3Csvg xmlns='${SVG}'/%3E`;

/** Frameworks leave attributes that XML forbids, and these others would run, load or do harm. */
const isKept = (name: string): boolean =>
  /^[a-z][\w-]*$/i.test(name) &&
  !/^(on.*|style|xmlns|src|srcset|srcdoc|sizes|loading|decoding|crossorigin|autofocus|is)$/i.test(
    name,
  );

/** The children as they are shown, with those of a shadow root and what its slots are given. */
export function childrenOf(element: Element): Node[] {
  const assigned = (element as Partial<HTMLSlotElement>).assignedNodes?.() ?? [];
  return assigned.length > 0 ? assigned : [...(element.shadowRoot ?? element).childNodes];
}

export const isElement = (node: Node): node is Element => node.nodeType === Node.ELEMENT_NODE;

export function* descendantsOf(element: Element): Generator<Element> {
  const stack = [element];
  for (let at = stack.pop(); at; at = stack.pop()) {
    yield at;
    for (const child of childrenOf(at)) if (isElement(child)) stack.push(child);
  }
}

/** The element with its attributes, and no children. */
export function bareCopy(original: Element): Copy {
  const { localName, namespaceURI } = original;
  const attributes: Copy['attributes'] = { xmlns: namespaceURI ?? undefined };
  for (const { name, value } of original.attributes) {
    if (name === 'xlink:href') attributes.href ??= value;
    else if (isKept(name)) attributes[name] = value;
  }
  const isBox = /[-:]|^(slot|iframe|object|embed)$/.test(localName);
  return { name: isBox ? 'span' : localName, attributes, children: [] };
}

/** Gives a control's copy the state that it has now. Returns the text that it shows. */
export function copyState(original: Element, { name, attributes, children }: Copy): string {
  const { value = '', type, checked, placeholder = '' } = original as HTMLInputElement;
  if (name === 'option') {
    attributes.selected = (original as HTMLOptionElement).selected ? '' : undefined;
  } else if (name === 'textarea') {
    children.push(value);
    return value || placeholder;
  } else if (name === 'input') {
    attributes.checked = checked ? '' : undefined;
    // Radios of one name that were in different forms or shadow roots would untick each other.
    attributes.name = undefined;
    attributes.value = type === 'password' ? '•'.repeat(value.length) : value;
    return attributes.value || placeholder;
  }
  return '';
}

/** Puts into a copy the picture that its original shows. */
export function copyPicture(
  original: Element,
  copy: Copy,
  assets: Assets,
): Promise<unknown> | undefined {
  const { name, attributes } = copy;
  const show = (url = NOTHING): string => (attributes.src = url);
  if (name === 'canvas' || name === 'video') {
    const video = original as HTMLVideoElement;
    const { videoWidth = video.width, videoHeight = video.height, poster } = video;
    copy.name = 'img';
    const showsPoster = poster && video.played.length === 0;
    if (showsPoster) return assets.image(poster).then(show);
    show(snapshot(video, videoWidth, videoHeight));
  } else if (name === 'img') {
    const image = original as HTMLImageElement;
    const shown = image.naturalWidth > 0 ? image.currentSrc : undefined;
    return assets.photo(image).then((url) => show(url ?? (assets.keepsLinks ? shown : undefined)));
  } else if (name === 'image' && attributes.href) {
    return assets.linked(attributes.href).then((url) => (attributes.href = url));
  }
  return undefined;
}
