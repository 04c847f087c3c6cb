export { balloon, type BalloonOptions } from './balloon/balloon.js';
export {
  breadthFirst,
  type BreadthFirstInfo,
  type BreadthFirstOptions,
} from './breadth-first/breadth-first.js';
export type { HierarchyInfo } from './hierarchy/info.js';
export type { HierarchyOptions } from './hierarchy/options.js';
export type { TreeInfo, TreeLayer } from './info.js';
export { mindmap, type MindmapInfo, type MindmapOptions } from './mindmap/mindmap.js';
export type { TreeOptions } from './options.js';
export { radial, type RadialInfo, type RadialOptions, type RadialRing } from './radial/radial.js';
export type { SubtreeFacts, TreeStyle } from './styled/style.js';
export { tree } from './tree.js';
