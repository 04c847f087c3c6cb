// All that goes beyond a shape with plain text. A painter is handed this, and does not import it, so
// that a view can load it when a picture first needs it.
import { drawCaption } from './caption.js';
import { enrichEdge } from './edge.js';
import { enrichNode, richNodeSize } from './node.js';
import { rules } from './rules.js';
import type { Rich } from './types.js';

export const rich: Rich = {
  rules,
  node: enrichNode,
  edge: enrichEdge,
  nodeSize: richNodeSize,
  caption: drawCaption,
};
