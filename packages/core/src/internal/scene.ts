// Styles and text, for packages that paint or measure as the renderers do.
export type { Painter } from '../scene/painter.js';
export type { Rich } from '../scene/rich/types.js';
export { measureText, TITLE_FONT, TITLE_MARGIN } from '../text/measure.js';
export { fontOf, wrapText } from '../text/wrap.js';
