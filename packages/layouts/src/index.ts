export { COMMON, LAYOUTS, type LayoutName, type LayoutRow } from './list.js';
export { camelCase, exportsByFamily } from './names.js';
