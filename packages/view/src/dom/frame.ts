import { withAttributes } from './elements.js';
import { fillHost } from './fill.js';
import { watchPresence } from './presence.js';
import { addStyles, adoptStyles, FRAME_STYLES } from './styles.js';

/**
 * Makes the view's outermost element, in `host`. `styles` are those of what it will hold. Once it is
 * removed, nothing of it is left.
 */
export function createFrame(host: HTMLElement, styles: string): HTMLElement {
  const root = withAttributes(host.ownerDocument.createElement('div'), {
    class: 'espalier-view',
    part: 'view',
    role: 'tree',
    'aria-roledescription': 'diagram',
    tabindex: 0,
  });
  let stopFilling: (() => void) | undefined;
  addStyles(root, FRAME_STYLES + styles);
  watchPresence(root, () => {
    stopFilling?.();
    adoptStyles(root);
    stopFilling = root.isConnected ? fillHost(root) : undefined;
  });
  return host.appendChild(root);
}
