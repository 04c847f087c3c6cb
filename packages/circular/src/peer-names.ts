/** By option: what Cytoscape.js, Graphviz and GoJS call it, in lower case. */
export const PEER_NAMES = {
  compare: /^sort$|comparer/,
  sweepAngle: /^sweep$/,
  winding: /clockwise/,
  diameter: /diameterformula/,
  level: /^concentric$/,
  layerSpacing: /ranksep/,
};
