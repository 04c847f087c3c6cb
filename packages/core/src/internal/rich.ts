// Tables and the like, for the view, which loads them on demand, and for the readers of files.
export { rich } from '../scene/rich/rich.js';
export { checkSceneOption } from '../scene/rich/rules.js';
