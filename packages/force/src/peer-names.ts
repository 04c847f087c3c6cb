/** By option: what Cytoscape.js, d3, Graphviz, ELK and GoJS call it, in lower case. */
export const PEER_NAMES = {
  edgeLength: /(edge|spring)length|^(link)?distance$|^len$/,
  stiffness: /elasticity|stiffness/,
  charge: /repulsion|charge/,
  mass: /mass$/,
  maxIterations: /numiter|maxiter|\biterations/,
  iterations: /numiter|maxiter|\biterations/,
  initialTemperature: /initialtemp/,
  minTemperature: /mintemp/,
  cooling: /coolingfactor/,
  settleDistance: /epsilon/,
  maxDistance: /infinitydistance|distancemax/,
  maxMove: /movelimit/,
  avoidOverlap: /^overlap$/,
  seed: /randomseed|randomnumber/,
};
