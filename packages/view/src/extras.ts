// What only some pictures need.
export { preset } from '@espalier/core';
export { rich } from '@espalier/core/internal/rich';
export { CONTENT as svgContent } from '@espalier/render-svg/internal/content';
export { follow, targetAt } from './input/links.js';
export { keepingPlaces } from './layout/keeping-places.js';
export { withMovedLabels } from './layout/moved-labels.js';
export { isOnOutsideLabel } from './picture/outside-hit.js';
