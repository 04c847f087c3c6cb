/** By option: what dagre, Graphviz, ELK, Cytoscape.js, d3 and GoJS call it, in lower case. */
export const PEER_NAMES = {
  direction: /rankdir|^angle$|\.direction$/,
  layerSpacing: /ranksep|nodenodebetween/,
  subtreeSpacing: /^separation$/,
  compare: /sort$|comparer/,
  sweepAngle: /^sweep$/,
  boundingBox: /^size$/,
  alternate: /^alternate./,
  parentSpot: /^portspot/,
  childSpot: /^childportspot/,
  setsParentSpot: /setsportspot$/,
  setsChildSpot: /setschildportspot/,
};
