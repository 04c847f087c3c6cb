// After a small edit, only the nodes that it touched, and their neighbours, feel the forces.
import { disjointSets } from '@espalier/core/internal';
import { indices, type Graph, type Steps } from '@espalier/core/toolkit';
import { Pusher } from '../overlap/remove.js';
import { adjacencyOf, Distances } from '../shared/network.js';
import type { SharedSettings } from '../shared/options.js';
import type { Part, Solver } from '../shared/part.js';
import { placeNewcomers } from '../shared/start.js';

/** An edge that is this many times as long as is usual in the drawing spans a distance. */
const FAR = 3;
/** A piece of up to this share of its part is brought over when a new edge links it. */
const SMALL = 0.25;
const NUDGES = 10;
const SAMPLES = 8;
/** A node with more edges than this is a hub, whose neighbours an edit hardly concerns. */
const HUB = 8;

/** The two tests take a node of `graph`. */
export function mending(
  solve: Solver,
  graph: Graph,
  isKept: (node: number) => boolean,
  isGroup: (node: number) => unknown,
  { avoidOverlap, nodeSpacing }: SharedSettings,
): Solver {
  // A group follows its members.
  const groups = new Set(graph.parent);
  return function* (part) {
    const { nodes, length } = part;
    const isHeld = Array.from(
      nodes,
      (node) => !!graph.fixed?.[node] || (isKept(node) && !groups.has(node)),
    );
    if (!isHeld.includes(true)) return yield* solve(part);
    const isEdited = !graph.parent && isHeld.includes(false);
    const scale = isEdited ? yield* growthOf(part, isHeld) : 1;
    if (isEdited) {
      bringOver(part, isHeld, FAR * scale);
      yield 0;
      for (const node of besideFree(part, isHeld))
        if (!graph.fixed?.[nodes[node]] && !isGroup(nodes[node])) isHeld[node] = false;
    }
    const fixed = indices(part.count).filter((node) => isHeld[node]);
    const held = { ...part, fixed, length: length.map((own) => own * scale), isMending: true };
    yield* solve(held);
    if (!avoidOverlap || graph.parent || fixed.length === part.count) return;
    // The free nodes give way first, so that few others have to.
    const pusher = new Pusher(held, nodeSpacing);
    for (let round = 0; round < NUDGES && pusher.push(1.2) > 0; round++) yield 1;
  };
}

/**
 * How much the drawing has grown to make room. Its edges would not tell: they are stretched at the
 * rim, where new nodes go, so each edit would lengthen the next one's.
 */
function* growthOf(part: Part, isHeld: boolean[]): Steps<number> {
  const { count, x, y, random } = part;
  const [distances, row] = [new Distances(part), new Float32Array(count)];
  const held = indices(count).filter((node) => isHeld[node]);
  let [drawn, wanted] = [0, 0];
  for (let sample = 0; sample < SAMPLES; sample++) {
    const from = held[Math.floor(random() * held.length)];
    distances.from(from, row);
    for (const node of held) {
      drawn += Math.hypot(x[node] - x[from], y[node] - y[from]);
      wanted += row[node];
    }
    yield 0;
  }
  return drawn > wanted ? drawn / wanted : 1;
}

function besideFree(part: Part, isHeld: boolean[]): number[] {
  const { start, neighbour } = adjacencyOf(part);
  return isHeld.flatMap((held, node) =>
    held || start[node + 1] - start[node] > HUB
      ? []
      : [...neighbour.subarray(start[node], start[node + 1])],
  );
}

const drawnLength = ({ x, y, source, target }: Part, edge: number): number =>
  Math.hypot(x[source[edge]] - x[target[edge]], y[source[edge]] - y[target[edge]]);

/** Frees the small pieces that only far, new edges tie to the rest, and takes away their places. */
function bringOver(part: Part, isHeld: boolean[], far: number): void {
  const { count, x, source, target, length, fixed } = part;
  placeNewcomers(part, part.random);
  const pieces = disjointSets(count);
  source.forEach((a, edge) => {
    const b = target[edge];
    if (isHeld[a] || isHeld[b] || drawnLength(part, edge) < far * length[edge]) pieces.join(a, b);
  });
  const sizes = new Float64Array(count);
  for (let node = 0; node < count; node++) sizes[pieces.find(node)]++;
  for (const node of fixed) sizes[pieces.find(node)] = count;
  if (!sizes.some((size) => size > SMALL * count)) return;
  for (let node = 0; node < count; node++)
    if (sizes[pieces.find(node)] <= SMALL * count) [x[node], isHeld[node]] = [NaN, false];
}
