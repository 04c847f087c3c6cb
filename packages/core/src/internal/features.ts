// For layouts that attach edges, keep places or close groups themselves.
export { atBothEnds } from '../edges/ends.js';
export type { Terminal } from '../edges/types.js';
export { defineWithDetours, defineWithoutDetours, directPaths } from '../features/all.js';
export type { ClearByDesign } from '../features/clearing/clearing.js';
export { findClutter } from '../features/clearing/clutter.js';
export { placeLabels } from '../features/clearing/place-labels.js';
export { clipStart, pullIn } from '../features/clipping/clip.js';
export type { ScopedGraph, ScopeFitter, ScopeHooks } from '../features/closed-groups/scopes.js';
export { gapsOption } from '../features/component-gaps/component-gaps.js';
export { withBows } from '../features/detours/bow.js';
export { checkSpot } from '../features/ports/read.js';
export { createTerminals, portPoint, spotPoint } from '../features/ports/terminals.js';
export { placesOption } from '../features/previous/options.js';
export { withLabelling } from '../features/side-labels/homes.js';
export { settingsFor } from '../layout/parts.js';
export type { Arrangement, Job } from '../layout/pipeline.js';
export { placeAsGiven, storedPorts } from '../layouts/as-given.js';
