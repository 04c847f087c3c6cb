/** By option: what dagre, Graphviz, ELK and GoJS call it, in lower case. */
export const PEER_NAMES = {
  direction: /rankdir|\.direction$/,
  layerSpacing: /ranksep|nodenodebetween/,
  edgeSpacing: /edgesep|edgeedge/,
  edgeNodeSpacing: /\.edgenode/,
  layering: /ranker|layering(.s|o)/,
  cycleRemoval: /acyclicer|cycle(breaking|remove)/,
  placement: /placement.s|packoption/,
  effort: /thoroughness|aggressive/,
  initialOrder: /initializeoption/,
  align: /alignoption/,
  layerAlign: /centered/,
  setsSpots: /setsportspots/,
  edgeOrder: /^ordering$/,
  wrap: /wrapping/,
  mergeEdges: /concentrate/,
};
