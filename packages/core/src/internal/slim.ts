// What a slim layout is made of.
export { clipping } from '../features/clipping/clipping.js';
export { directEdges } from '../features/direct-edges/direct-edges.js';
export { edgeLabels } from '../features/edge-labels/edge-labels.js';
export { loops } from '../features/loops/loops.js';
export { packing } from '../features/packing/packing.js';
export { defineSlimLayout } from '../features/slim/slim.js';
export { straightEdges } from '../features/straight-edges/straight-edges.js';
// For a full layout that has a feature of its own.
export { createLayout, startJob, type Runner } from '../layout/kernel.js';
export type { Feature, Outcome } from '../layout/pipeline.js';
export { runnerOf } from '../layout/runner-of.js';
