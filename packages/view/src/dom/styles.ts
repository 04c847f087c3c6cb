export const FRAME_STYLES = `
.espalier-view { position: relative; width: 100%; height: 100%; aspect-ratio: 16 / 10; overflow: clip;
  contain: strict; outline: none; touch-action: none; -webkit-user-select: none; user-select: none;
  -webkit-tap-highlight-color: transparent; --espalier-ring: var(--espalier-accent, #2563eb) }
.espalier-view :is(input, textarea, [contenteditable]) { -webkit-user-select: text; user-select: text }
.espalier-surface { position: absolute; inset: 0 }`;

/** A view's rules, and what takes them out of the page again. */
interface Styles {
  parts: Set<{ rules: string }>;
  remove?: () => void;
}

const stylesOf = new WeakMap<HTMLElement, Styles>();

/**
 * A constructed sheet comes after the page's, so a layer of its own would rank above all theirs. One
 * inside their first ranks below. A page that names our layer has chosen its rank.
 */
function layerIn(tree: Document | ShadowRoot): string {
  const names = [...(tree.styleSheets ?? [])].flatMap((sheet) => {
    try {
      return [...sheet.cssRules].flatMap(
        (rule) =>
          (/Layer|Import/.test(`${rule}`) &&
            /^[^{]*layer[ (]([^{;)]+)/.exec(rule.cssText)?.[1].match(/[^, ]+/g)) ||
          [],
      );
    } catch {
      // It is from another origin.
      return [];
    }
  });
  return names[0] && !names.includes('espalier') ? `${names[0]}.espalier` : 'espalier';
}

/**
 * Puts a view's rules in the document or shadow root that it is in now, if any. A constructed sheet
 * needs no leave from a content security policy, but serves only the document that it was made for.
 */
export function adoptStyles(root: HTMLElement): void {
  const styles = stylesOf.get(root) as Styles;
  const page = root.ownerDocument.defaultView;
  const tree = root.getRootNode() as Document | ShadowRoot;
  styles.remove?.();
  if (!page || !root.isConnected) return;
  const text = `@layer ${layerIn(tree)} {${Array.from(styles.parts, ({ rules }) => rules).join('')}}`;
  if (tree.adoptedStyleSheets) {
    const sheet = new page.CSSStyleSheet();
    sheet.replaceSync(text);
    // First, so that the layers of the other sheets rank above ours.
    tree.adoptedStyleSheets = [sheet, ...tree.adoptedStyleSheets];
    styles.remove = () =>
      (tree.adoptedStyleSheets = tree.adoptedStyleSheets.filter((own) => own !== sheet));
  } else {
    // Safari before 16.4, and the DOMs of unit tests.
    const element = page.document.createElement('style');
    element.textContent = text;
    root.append(element);
    styles.remove = () => element.remove();
  }
}

/**
 * Gives a view rules, until `signal` aborts or the view goes. They work in a shadow root too, and are
 * in a layer, so the page's rules win. `root` is the view's outermost element.
 */
export function addStyles(root: HTMLElement, rules: string, signal?: AbortSignal): void {
  const styles = stylesOf.get(root) ?? { parts: new Set() };
  const part = { rules };
  stylesOf.set(root, styles);
  styles.parts.add(part);
  adoptStyles(root);
  signal?.addEventListener('abort', () => {
    styles.parts.delete(part);
    adoptStyles(root);
  });
}
