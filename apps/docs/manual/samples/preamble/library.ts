// What a sample with no imports may use. One that has imports must show them all.
export { fromGraph, fromTable, fromTree, layoutAsync, preset, random } from '@espalier/core';
export { readGraph } from '@espalier/formats';
export { grid } from '@espalier/grid';
export { layered } from '@espalier/layered';
export { canvasRenderer, renderCanvas } from '@espalier/render-canvas';
export { renderSvg } from '@espalier/render-svg';
export { route } from '@espalier/route';
export { tree } from '@espalier/tree';
export { createView } from '@espalier/view';
