import { withAttributes } from './elements.js';
import { addStyles, FRAME_STYLES } from './styles.js';

/** Makes the view's outermost element, in `host`. `styles` are those of what it will hold. */
export function createFrame(host: HTMLElement, styles: string): HTMLElement {
  const root = withAttributes(host.ownerDocument.createElement('div'), {
    class: 'espalier-view',
    part: 'view',
    role: 'tree',
    'aria-roledescription': 'diagram',
    tabindex: 0,
  });
  host.append(root);
  addStyles(root, FRAME_STYLES + styles);
  return root;
}
