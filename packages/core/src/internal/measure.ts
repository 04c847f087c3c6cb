// What readers need to size nodes. An entry of its own keeps it in a chunk apart from the scene.
export { labelRoom, styledLabelSize, styledTitleSize, titleRoom } from '../scene/label-room.js';
export { withoutTabs } from '../scene/metrics.js';
export { sizeAroundText } from '../scene/node-size.js';
export { isSafeImage, isSafeLink } from '../scene/rich/urls.js';
export { cellBoxes, tableNodeSize } from '../scene/table/in-node.js';
export { measureText, NODE_FONT } from '../text/measure.js';
export { fontOf } from '../text/wrap.js';
