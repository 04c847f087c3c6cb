// What the playground shares with the command. These files of the command use no Node API.
export { legibleNodes, styledEdges } from '../../../../packages/cli/src/dress.js';
export { narrowed, STYLES } from '../../../../packages/cli/src/plan.js';
export type { AnyLayout, Input, Result } from '../../../../packages/cli/src/plan.js';
export { hasPositions } from '../../../../packages/cli/src/positions.js';
export { structureOf } from '../../../../packages/cli/src/structure.js';
