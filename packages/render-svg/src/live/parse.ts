// A page that requires Trusted Types forbids `innerHTML`, and a policy would have to be on its list.
// The markup is our own, in which each value is escaped and in double quotes, so it is read here.
import { unescape } from '../xml.js';

const TOKEN = /<(\w+)| ([\w:-]+)="([^"]*)"|(\/>|<\/\w+>)([^<]*)|>([^<]*)/g;
const XML = 'http://www.w3.org/XML/1998/namespace';

/** Adds the elements of markup from `xml.ts` to an SVG element. */
export function appendMarkup(parent: Element, markup: string): void {
  const { ownerDocument, namespaceURI } = parent;
  let open = parent;
  for (let token; (token = TOKEN.exec(markup));) {
    const [, tag, name, value = '', end, tail, text = tail] = token;
    if (tag) open = open.appendChild(ownerDocument.createElementNS(namespaceURI, tag));
    else if (name === 'xml:space') open.setAttributeNS(XML, name, value);
    else if (name) open.setAttribute(name, unescape(value));
    else if (end) open = open.parentNode as Element;
    if (text) open.append(unescape(text));
  }
}
