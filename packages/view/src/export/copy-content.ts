// The caller's HTML and SVG as markup that needs nothing from the page.
import type { Assets } from './assets.js';
import { bareCopy, childrenOf, copyPicture, copyState, isElement } from './elements.js';
import type { Fonts } from './fonts.js';
import { hashOf, type Copy } from './markup.js';
import { cssOf, Defaults, stated, valuesOf, type Values } from './styles.js';

/** Those that place an item in the overlay, or show a state of the view. */
const OF_THE_VIEW =
  /^(transform|position|top|right|bottom|left|box-shadow|z-index|opacity|filter)$|^(inset|outline)/;

/** Those that the SVG document sets, and that a copy would inherit in place of the default. */
const OF_THE_DOCUMENT = ['font-family', 'font-size', 'text-anchor', 'stroke-linejoin'];

const UNSEEN = /^(script|style|link|source|template|noscript)$/;

function hasScrollbar(element: Element, style: CSSStyleDeclaration): boolean {
  const { offsetWidth, offsetHeight, clientWidth, clientHeight } = element as HTMLElement;
  const borders = ['top', 'right', 'bottom', 'left'].reduce(
    (sum, side) => sum + parseFloat(style.getPropertyValue(`border-${side}-width`)),
    0,
  );
  return offsetWidth - clientWidth + offsetHeight - clientHeight - borders > 2;
}

/** Copies elements with their computed styles inline, where those are not the default. */
export class Copier {
  /** What the copies refer to by id, such as the symbols of icons. */
  readonly definitions = new Map<Element, Copy>();
  private readonly defaults: Defaults;
  /** For pseudo-elements, by name. */
  private readonly rules = new Map<string, Promise<string>>();
  private readonly pending: unknown[] = [];

  /** `host` holds a helper until `finish` is called. */
  constructor(
    host: Element,
    private readonly assets: Assets,
    private readonly fonts: Fonts,
  ) {
    this.defaults = new Defaults(host);
  }

  /** `item` is one of the overlay's. */
  copy(item: Element): Copy {
    const [copy, values] = this.single(item);
    const stack: [Element, Copy, Values][] = [[item, copy, values]];
    for (const [original, parent, above] of stack) {
      if (/^(img|textarea)$/.test(parent.name)) continue;
      for (const child of childrenOf(original)) {
        if (child.nodeType === Node.TEXT_NODE) {
          parent.children.push(child.nodeValue ?? '');
          this.fonts.use(getComputedStyle(original), child.nodeValue ?? '');
        } else if (isElement(child) && !UNSEEN.test(child.localName)) {
          const [own, ownValues] = this.single(child, above);
          parent.children.push(own);
          // What is hidden is not fetched, but a hidden SVG may hold what another one uses.
          if (ownValues.get('display') !== 'none' || /^(svg|option)$/.test(own.name))
            stack.push([child, own, ownValues]);
          if (own.name === 'use') this.define(child, item);
        }
      }
    }
    return copy;
  }

  private single(original: Element, above?: Values): [Copy, Values] {
    const copy = bareCopy(original);
    const style = getComputedStyle(original);
    const values = valuesOf(style);
    if (style.display === 'none') {
      copy.attributes.style = 'display:none';
      copyState(original, copy);
      return [copy, values];
    }
    this.fonts.use(style, copyState(original, copy));
    this.pending.push(copyPicture(original, copy, this.assets));
    const own = stated(values, this.defaults.of(copy, original.namespaceURI), above);
    // An image has scrollbars that take room, even where the page's take none.
    if (/auto|scroll/.test(style.overflow) && !hasScrollbar(original, style))
      own.set('scrollbar-width', 'none');
    // The `display` that a clamp of lines needs is not the one that is computed from it.
    if (own.get('display') === 'flow-root' && Number(style.webkitLineClamp) > 0)
      own.set('display', '-webkit-box');
    if (!above) {
      for (const name of own.keys()) if (OF_THE_VIEW.test(name)) own.delete(name);
      for (const name of OF_THE_DOCUMENT) own.set(name, style.getPropertyValue(name));
      copy.attributes.opacity = undefined;
    }
    const css = (copy.attributes.style = cssOf(own));
    if (css.includes('url('))
      this.pending.push(this.assets.css(css).then((text) => (copy.attributes.style = text)));
    const pseudos = ['before', 'after'];
    if (style.display.includes('list-item')) pseudos.push('marker');
    if (copy.attributes.placeholder) pseudos.push('placeholder');
    if (/block|list-item/.test(style.display)) pseudos.push('first-letter');
    for (const pseudo of pseudos) this.copyPseudo(original, copy, pseudo, values);
    return [copy, values];
  }

  /** These cannot be styled inline, so each look gets a rule. */
  private copyPseudo(original: Element, copy: Copy, pseudo: string, above: Values): void {
    const style = getComputedStyle(original, `::${pseudo}`);
    const isGenerated = pseudo === 'before' || pseudo === 'after';
    if (isGenerated && (/^(none|normal|)$/.test(style.content) || style.display === 'none')) return;
    const isPlain = (name: string): boolean => style.getPropertyValue(name) === above.get(name);
    if (
      pseudo === 'first-letter' &&
      ['color', 'font-size', 'font-weight', 'text-transform'].every(isPlain)
    )
      return;
    const span = { name: 'span', attributes: {}, children: [] };
    const usual = this.defaults.of(span, 'http://www.w3.org/1999/xhtml');
    const css = cssOf(stated(valuesOf(style), usual, above));
    const name = hashOf(pseudo + css);
    const attribute = `data-espalier-${pseudo}`;
    copy.attributes[attribute] = name;
    this.fonts.use(
      style,
      pseudo === 'first-letter' ? (original.textContent ?? '') : `${style.content}0`,
    );
    if (!this.rules.has(name))
      this.rules.set(name, this.assets.css(`[${attribute}="${name}"]::${pseudo}{${css}}`));
  }

  /** A symbol takes its styles from each `use`, so it is copied with none of the page's. */
  private define(use: Element, item: Element): void {
    const { baseVal: href } = (use as SVGUseElement).href;
    const tree = use.getRootNode() as Document | ShadowRoot;
    const target = href.startsWith('#') && tree.getElementById(href.slice(1));
    if (!target || item.contains(target) || this.definitions.has(target)) return;
    const plain = (original: Element): Copy => {
      const copy = bareCopy(original);
      copy.attributes.style = original.getAttribute('style') ?? undefined;
      copy.children = [...original.children]
        .filter(({ localName }) => !UNSEEN.test(localName))
        .map(plain);
      return copy;
    };
    this.definitions.set(target, plain(target));
  }

  /** Waits until the copies hold their pictures, and gives the rules that they need. */
  async finish(): Promise<string> {
    this.defaults.remove();
    await Promise.all(this.pending);
    return (await Promise.all(this.rules.values())).join('');
  }
}
