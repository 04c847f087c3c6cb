export const FRAME_STYLES = `
.espalier-view { position: relative; width: 100%; height: 100%; aspect-ratio: 16 / 10; overflow: clip;
  contain: strict; outline: none; touch-action: none; -webkit-user-select: none; user-select: none;
  -webkit-tap-highlight-color: transparent; --espalier-ring: var(--espalier-accent, #2563eb) }
.espalier-view :is(input, textarea, [contenteditable]) { -webkit-user-select: text; user-select: text }
.espalier-surface { position: absolute; inset: 0 }`;

/**
 * Gives a view rules, until `signal` aborts or the view goes. They work in a shadow root too, and are
 * in a layer, so any rule of the page wins.
 */
export function addStyles(root: HTMLElement, rules: string, signal?: AbortSignal): void {
  const sheet = root.appendChild(root.ownerDocument.createElement('style'));
  sheet.textContent = `@layer espalier {${rules}}`;
  signal?.addEventListener('abort', () => sheet.remove());
}
