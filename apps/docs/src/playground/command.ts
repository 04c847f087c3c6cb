// What the playground shares with the command. These files of the command use no Node API.
export { asDots } from '../../../../packages/cli/src/dots.js';
export { asFamily } from '../../../../packages/cli/src/family-looks.js';
export { narrowed, STYLES } from '../../../../packages/cli/src/plan.js';
export type { AnyLayout, Input, Result } from '../../../../packages/cli/src/plan.js';
export { hasPositions } from '../../../../packages/cli/src/positions.js';
export { legibleNodes } from '../../../../packages/cli/src/sizes.js';
export { structureOf } from '../../../../packages/cli/src/structure.js';
export { thicketStyle } from '../../../../packages/cli/src/thicket.js';
