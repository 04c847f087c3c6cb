/** By option: what Cytoscape.js and GoJS call it, in lower case. */
export const PEER_NAMES = {
  columns: /^cols$|wrappingcolumn/,
  compare: /^sort$|comparer/,
  cell: /^position$/,
  fillFrom: /^arrangement$/,
  nodeSpacing: /nodesep|nodenode$|^(minnode)?spacing$|overlappadding/,
  horizontalSpacing: /columnspacing/,
};
