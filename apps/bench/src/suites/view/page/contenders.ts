// Each library with the same graph and the same look.
import type { Point } from '@espalier/core';
import type { Camera } from '@espalier/core/scene';
import { canvasRenderer } from '@espalier/render-canvas';
import { tree } from '@espalier/tree';
import { createView } from '@espalier/view';
import cytoscape from 'cytoscape';
import type { Contender } from '../protocol.js';
import { bushyTree, NODE, placedGraph } from './graphs.js';

/** A diagram that has painted its first picture, with the whole drawing fitted. */
export interface Diagram {
  fitted: Camera;
  /** Where gestures start, if not in the middle of the drawing. */
  start?: Point;
  setCamera(camera: Camera): void;
}

/** Makes the input. The function that it returns is what is timed. */
type Prepare = (nodes: number) => (element: HTMLElement) => Promise<Diagram>;

const STILL = { layoutAnimation: { duration: 0 }, cameraAnimation: { duration: 0 } };
const CARD = { width: 160, height: 56 };

const espalier: Prepare = (count) => {
  const { nodes, edges } = placedGraph(count);
  const graph = { nodes: nodes.map((node) => ({ ...node, ...NODE })), edges };
  return async (element) => {
    const view = createView(element, {
      graph,
      renderer: canvasRenderer(),
      minZoom: 0.001,
      ...STILL,
    });
    await view.settled();
    return { fitted: view.camera, setCamera: (camera) => view.jumpTo(camera) };
  };
};

const LOOK: cytoscape.StylesheetJson = [
  {
    selector: 'node',
    style: {
      ...NODE,
      shape: 'rectangle',
      'background-color': '#edf6ef',
      'border-color': '#5c9474',
      'border-width': 1,
      label: 'data(label)',
      color: '#15291f',
      'font-size': 13,
      'font-family': 'Helvetica, Arial, sans-serif',
      'text-valign': 'center',
      // Ours drops text of this size too.
      'min-zoomed-font-size': 13 * 0.35,
    },
  },
  {
    selector: 'edge',
    style: {
      width: 1.25,
      'curve-style': 'straight',
      'line-color': '#848e89',
      'target-arrow-color': '#848e89',
      'target-arrow-shape': 'triangle',
    },
  },
];

const peer =
  (textureOnViewport: boolean): Prepare =>
  (count) => {
    const { nodes, edges } = placedGraph(count);
    const elements = {
      nodes: nodes.map(({ id, label, x, y }) => ({ data: { id, label }, position: { x, y } })),
      edges: edges.map((edge, at) => ({ data: { id: `e${at}`, ...edge } })),
    };
    return async (container) => {
      const layout = { name: 'preset', padding: 24 };
      const cy = cytoscape({ container, elements, style: LOOK, layout, textureOnViewport });
      await cy.promiseOn('render');
      return {
        fitted: { ...cy.pan(), zoom: cy.zoom() },
        setCamera: ({ x, y, zoom }) => void cy.viewport({ zoom, pan: { x, y } }),
      };
    };
  };

export function card({ id }: { id: string | number }): HTMLElement {
  const element = document.createElement('div');
  element.style.cssText =
    'box-sizing:border-box;width:160px;height:56px;padding:8px;font:13px sans-serif;' +
    'background:#edf6ef;border:1px solid #5c9474;border-radius:6px';
  element.appendChild(document.createElement('b')).textContent = `Person ${id}`;
  element.appendChild(document.createElement('div')).textContent = 'Head of the orchard';
  return element;
}

const cards: Prepare = (count) => {
  const { nodes, edges } = bushyTree(count);
  const graph = { nodes: nodes.map((node) => ({ ...node, ...CARD })), edges };
  return async (element) => {
    // Among the leaves the cards are densest.
    const initialNode = Math.floor(0.75 * count);
    const view = createView(element, {
      graph,
      layout: tree,
      renderNode: card,
      initialNode,
      ...STILL,
    });
    await view.settled();
    const start = view.result?.position(initialNode);
    return { fitted: view.camera, start, setCamera: (camera) => view.jumpTo(camera) };
  };
};

export const CONTENDERS: Record<Contender, Prepare> = {
  espalier,
  cytoscape: peer(false),
  'cytoscape-texture': peer(true),
  cards,
};
