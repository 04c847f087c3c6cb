// The caller's HTML and SVG as markup that needs no style sheet.

/** Those that place an item in the overlay, or show a state of the view. */
const OF_THE_VIEW = ['transform', 'position', 'inset', 'outline', 'box-shadow', 'z-index'];

/** Those that the SVG document sets, and that a copy would inherit in place of the default. */
const OF_THE_DOCUMENT = ['font-family', 'font-size', 'text-anchor', 'stroke-linejoin'];

/** These are never inherited, and to state one takes a control's native look away. */
const OWN_LOOK = /^(background|border-(?!collapse|spacing))/;

/** A copy in which every element has its computed styles inline, where they are not the default. */
function styledCopy(
  original: Element,
  defaults: (element: Element) => Map<string, string>,
): Element {
  const copy = original.cloneNode(false) as HTMLElement;
  const [style, usual] = [getComputedStyle(original), defaults(original)];
  const above = original.parentElement && getComputedStyle(original.parentElement);
  for (const name of style) {
    const value = style.getPropertyValue(name);
    // A value that differs from the parent's may be inherited, and so cannot be left to its default.
    const mayInherit = !OWN_LOOK.test(name) && value !== above?.getPropertyValue(name);
    if (value !== usual.get(name) || mayInherit) copy.style?.setProperty(name, value);
  }
  if (original instanceof HTMLInputElement) copy.setAttribute('value', original.value);
  for (const child of (original.shadowRoot ?? original).childNodes) {
    if (child instanceof Element) copy.append(styledCopy(child, defaults));
    else if (child.nodeType === Node.TEXT_NODE) copy.append(child.cloneNode());
  }
  return copy;
}

/** Calls `use` with a function that gives an element's markup. `host` holds a helper meanwhile. */
export function withCopier<T>(
  host: Element,
  use: (markupOf: (element: Element) => string) => T,
): T {
  const { ownerDocument: document } = host;
  // Elements in a shadow root with no inherited styles show the browser's defaults.
  const blank = host.appendChild(document.createElement('div'));
  blank.style.cssText = 'all: initial; display: none';
  const shadow = blank.attachShadow({ mode: 'open' });
  const known = new Map<string, Map<string, string>>();
  const defaults = ({ namespaceURI, localName }: Element): Map<string, string> => {
    const name = `${namespaceURI} ${localName.includes('-') ? 'span' : localName}`;
    let usual = known.get(name);
    if (!usual) {
      const style = getComputedStyle(
        shadow.appendChild(document.createElementNS(namespaceURI, name.split(' ')[1])),
      );
      known.set(
        name,
        (usual = new Map(
          [...style].map((property) => [property, style.getPropertyValue(property)]),
        )),
      );
    }
    return usual;
  };
  try {
    return use((element) => {
      const copy = styledCopy(element, defaults) as HTMLElement;
      for (const name of OF_THE_VIEW) copy.style.removeProperty(name);
      const style = getComputedStyle(element);
      for (const name of OF_THE_DOCUMENT)
        copy.style.setProperty(name, style.getPropertyValue(name));
      return new XMLSerializer().serializeToString(copy);
    });
  } finally {
    blank.remove();
  }
}
