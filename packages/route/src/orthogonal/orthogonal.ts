import {
  createWorld,
  findNets,
  findWire,
  pointsOf,
  separate,
  THIN_MARGIN,
  wiresAlong,
  type Request,
  type Wire,
  type World,
} from '@espalier/core/internal/router';
import { sparse, stage, type Path, type Sparse, type Steps } from '@espalier/core/toolkit';
import { Budget, isFanned, LEAST_PITCH } from '../budget.js';
import type { Job } from '../job.js';
import { areaOf, extentOf, wiresIn } from './areas.js';
import { joinAtHubs } from './hubs.js';
import { findLoop } from './loops.js';
import { addQuickWires } from './quick.js';

const FEW = 32;

/** Nudging alone makes a fan of parallel edges, as long as their nodes' sides have room for them. */
const isCrowded = (request: Request): boolean =>
  isFanned(request) &&
  request.ends.some(
    ({ box, floats }) =>
      !floats || Math.min(box.width, box.height) / 2 < LEAST_PITCH * request.twins,
  );

/** By request: its route with right angles, beside the level and upright pieces of the kept routes. */
export function* orthogonalPaths(job: Job): Steps<Sparse<Path>> {
  const { obstacles, requests, settings } = job;
  if (requests.length === 0) return [];
  const kept: Wire[] = [];
  for (const { path } of job.kept) {
    for (const wire of wiresAlong([path])) kept.push(wire);
    if (obstacles.isDue(40 * path.points.length)) yield;
  }
  const wires = yield* stage(carefulWires(job, kept), 0, 0.6);
  const isQuick = Array.from(wires, (wire) => !wire);
  yield* stage(addQuickWires(job, wires), 0.6, 0.8);
  if (isQuick.includes(true)) yield* joinAtHubs(job, wires, isQuick);

  const found = wires.filter((wire) => !!wire);
  const reach = 4 * settings.edgeSpacing;
  const near =
    found.length < FEW
      ? wiresIn(
          kept,
          found.map((wire) => extentOf(wire, reach)),
        )
      : kept;
  yield* stage(separate([...found, ...near], obstacles, settings.edgeSpacing), 0.8, 1);
  const paths = sparse<Path>(requests.length);
  for (const [edge, wire] of wires.entries()) {
    if (wire) paths[edge] = { curve: 'line', points: pointsOf(wire) };
    if (obstacles.isDue(30 * (wire?.at.length ?? 0))) yield 1;
  }
  return paths;
}

/** By request: a wire that crosses the others little, if the budget allows. Short edges go first. */
function* carefulWires(
  { obstacles, requests, settings, effort }: Job,
  kept: Wire[],
): Steps<Sparse<Wire>> {
  const wires = sparse<Wire>(requests.length);
  const edges = [...requests.keys()].filter((edge) => !isCrowded(requests[edge]));
  const asked = edges.map((edge) => requests[edge]);
  const budget = new Budget(obstacles, effort, asked.length);
  const margin = Math.max(settings.margin, THIN_MARGIN);
  const laid: Wire[] = [];
  const tries = [
    () => createWorld(obstacles, asked, [...kept, ...laid], margin, false, settings),
    () => createWorld(obstacles, asked, [...kept, ...laid], THIN_MARGIN, true, settings),
  ];
  // A few edges among many nodes first look only around themselves.
  if (asked.length < FEW && obstacles.count > 4 * FEW) {
    tries.unshift(() => {
      const areas = asked.map((request) => areaOf(request, margin));
      const near = new Set(areas.flatMap(([a, b, c, d]) => obstacles.grid.within(a, b, c, d)));
      return createWorld(obstacles, asked, wiresIn(kept, areas), margin, false, settings, [
        ...near,
      ]);
    });
  }
  const worlds: World[] = [];
  let done = 0;
  for (const net of findNets(asked)) {
    const found: Wire[] = [];
    for (const at of net) {
      const request = asked[at];
      const find = request.source === request.target ? findLoop : findWire;
      for (let turn = 0, goesOn = budget.admits(); goesOn && turn < tries.length; turn++) {
        const world = (worlds[turn] ??= yield* tries[turn]());
        budget.start();
        const wire = (wires[edges[at]] = find(world, request, budget.limit));
        budget.stop();
        if (wire) found.push(wire);
        goesOn = !wire && !budget.isCut;
        if (obstacles.isDue(200)) yield done / asked.length;
      }
      done++;
    }
    // Edges that share a port may cross and share runs freely, so none is laid until all are found.
    for (const wire of found) {
      laid.push(wire);
      budget.start();
      for (const { lines } of worlds) lines.lay(wire);
      budget.stop();
      if (obstacles.isDue()) yield done / asked.length;
    }
  }
  return wires;
}
