export type { Edit } from './types/edits.js';
export {
  applyEdit,
  type ApplyEditOptions,
  type EditableGraph,
  type GraphEdit,
} from './editing/apply-edit.js';
export { createHistory, type EditHistory, type HistoryOptions } from './editing/history.js';
