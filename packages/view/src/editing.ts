export {
  applyEdit,
  type ApplyEditOptions,
  type EditableGraph,
  type GraphEdit,
} from './editing/data/apply-edit.js';
export { createHistory, type EditHistory, type HistoryOptions } from './editing/data/history.js';
export type { EditingLabels, EditingOptions, NodeOrEdge, Permission } from './editing/options.js';
export { editing, editingOf, type EditingControls } from './editing/plugin.js';
export type { Edit } from './types/edits.js';
