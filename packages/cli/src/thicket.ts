import type { EdgeStyle } from '@espalier/core/scene';
import type { Structure } from './structure.js';

/** Where there are this many edges, and this many for each node, full lines would hide the nodes. */
const THICKET = { edges: 150, density: 2.5 };

/** The more edges there are, the fainter each is. The grey suits both themes. */
const faint = (edgeCount: number): EdgeStyle => ({
  stroke: edgeCount < 1000 ? '#7c8a85b0' : edgeCount < 4000 ? '#7c8a8570' : '#7c8a8540',
  strokeWidth: 1,
});

export const thicketStyle = (edgeCount: number, { density }: Structure): EdgeStyle =>
  edgeCount >= THICKET.edges && density >= THICKET.density ? faint(edgeCount) : {};
