export { createScene } from './scene/create-scene.js';
export { labelSize, type LabelSizeOptions } from './scene/label-size.js';
export type * from './scene/live.js';
export type {
  Arrowhead,
  Caption,
  CustomArrowhead,
  EdgeStyle,
  ItemStyle,
  NodeStyle,
  SceneOptions,
  Styling,
} from './scene/style.js';
export {
  measureTable,
  type MeasureTableOptions,
  type TableSize,
} from './scene/table/measure-table.js';
export type * from './scene/table/types.js';
export type { Colors, Theme } from './scene/themes.js';
export type * from './scene/types.js';
export { measureText, type Font } from './text/measure.js';
