import {
  LayoutError,
  preset,
  type EdgeData,
  type GraphData,
  type Id,
  type LayoutInput,
  type LayoutResult,
  type NodeData,
  type Point,
} from '@espalier/core';
import { drain, isObject, refuseOption, show } from '@espalier/core/internal';
import { indices, NONE } from '@espalier/core/toolkit';
import { separate } from '../overlap/remove.js';
import { meanOf } from '../shared/options.js';
import { Engine } from './engine.js';
import { readGraph, swarmOf, withoutFixed, type Reading } from './read.js';
import { Runner } from './runner.js';
import type { Simulation, SimulationOptions } from './types.js';

/** The heat after a change, and while a node is dragged. Below `COLD` it has settled in any case. */
const WARM = 0.3;
const COLD = 0.002;

/** Starts a force simulation, which takes no step until it is asked to. */
export function createSimulation<N = NodeData, E = EdgeData>(
  input: LayoutInput<N, E>,
  options: NoInfer<SimulationOptions<N, E>> = {},
): Simulation<N, E> {
  return new LiveSimulation(input, options);
}

class LiveSimulation<N, E> implements Simulation<N, E> {
  iteration = 0;
  isSettled = false;
  private heat = 1;
  private input!: LayoutInput<N, E>;
  private read!: LayoutResult<N, E, Reading | undefined>;
  /** The input as it was read, with nothing fixed and no group grown. */
  private source!: LayoutInput<N, E>;
  private engine?: Engine;
  private centre?: Point;
  /** By the caller's node and by id, as a string: its index in the swarm, or `NONE` for a group. */
  private indexOf = new Map<unknown, number>();
  private ids: string[] = [];
  /** The ids of the nodes that are held, with whether each is being dragged. */
  private readonly held = new Map<string, boolean>();
  private readonly runner = new Runner(this);

  constructor(
    input: LayoutInput<N, E>,
    private readonly options: SimulationOptions<N, E>,
  ) {
    this.update(input);
  }

  get isRunning(): boolean {
    return this.runner.isRunning;
  }

  update(input: LayoutInput<N, E>): void {
    const { engine: old, indexOf: before } = this;
    const read = readGraph(input, this.options);
    const ids = [...read.positions().keys()].map(String);
    const placeBefore = (node: number): Point | undefined => {
      const at = before.get(ids[node]) ?? NONE;
      return old && at !== NONE ? { x: old.swarm.x[at], y: old.swarm.y[at] } : undefined;
    };
    const made = read.info && swarmOf(read.info, old && placeBefore);
    [this.input, this.read, this.source, this.engine] = [
      input,
      read,
      withoutFixed(read),
      undefined,
    ];
    this.indexOf = new Map<unknown, number>(
      [...ids, ...read.nodes.filter(isObject)].map((key) => [key, NONE]),
    );
    if (made && read.info) {
      const { swarm, nodes } = made;
      this.centre ??= { x: meanOf(swarm.x, 0), y: meanOf(swarm.y, 0) };
      const engine = (this.engine = new Engine(swarm, read.info.settings, this.centre));
      this.ids = Array.from(nodes, (node) => ids[node]);
      nodes.forEach((node, at) => {
        const was = before.get(ids[node]) ?? NONE;
        this.indexOf.set(ids[node], at);
        if (isObject(read.nodes[node])) this.indexOf.set(read.nodes[node], at);
        if (was === NONE && read.info?.graph.fixed?.[node]) this.held.set(ids[node], false);
        engine.mobility[at] = +!this.held.has(ids[node]);
        if (old && was !== NONE)
          [engine.velocityX[at], engine.velocityY[at]] = [old.velocityX[was], old.velocityY[was]];
      });
    }
    for (const id of this.held.keys())
      if ((this.indexOf.get(id) ?? NONE) === NONE) this.held.delete(id);
    this.reheat(WARM);
  }

  private plainData(): { nodes: N[]; edges: E[] } {
    if (Object.getOwnPropertySymbols(this.input).length === 0)
      return { nodes: [...this.read.nodes], edges: [...this.read.edges] };
    throw new LayoutError(
      'invalid-input',
      'add and remove need a simulation of { nodes, edges }; give update the changed graph instead.',
    );
  }

  add({ nodes: more, edges: moreEdges = [] }: GraphData<N, E>): void {
    const { nodes, edges } = this.plainData();
    // As in any input without `nodes`, those are taken from the edges.
    const ends = more
      ? []
      : ([...moreEdges] as EdgeData[]).flatMap((edge) => [edge?.source, edge?.target]);
    const implied = [
      ...new Map(
        ends
          .filter((id) => id != null && !this.indexOf.has(`${id}`))
          .map((id) => [`${id}`, { id } as N]),
      ).values(),
    ];
    this.update({
      nodes: [...nodes, ...(more ?? implied)],
      edges: [...edges, ...moreEdges],
    } as GraphData<N, E>);
  }

  remove({
    nodes: fewer = [],
    edges: fewerEdges = [],
  }: Parameters<Simulation<N, E>['remove']>[0]): void {
    const { nodes, edges } = this.plainData() as { nodes: NodeData[]; edges: EdgeData[] };
    const named = [...fewer];
    for (const node of named) this.find(node);
    const gone = new Set(named.map((node) => `${isObject(node) ? node.id : node}`));
    const members = new Map<string, string[]>();
    for (const { id, parent } of nodes)
      if (parent != null && !members.get(`${parent}`)?.push(`${id}`))
        members.set(`${parent}`, [`${id}`]);
    for (const id of gone) for (const member of members.get(id) ?? []) gone.add(member);
    const goneEdges = new Set<unknown>(fewerEdges);
    this.update({
      nodes: nodes.filter(({ id }) => !gone.has(`${id}`)),
      edges: edges.filter(
        (edge) =>
          !goneEdges.has(edge) && !gone.has(`${edge.source}`) && !gone.has(`${edge.target}`),
      ),
    } as unknown as GraphData<N, E>);
  }

  step(count = 1): void {
    if (!Number.isInteger(count) || count < 0)
      refuseOption('count', count, 'a whole number, at least 0');
    const {
      engine,
      read: { info },
    } = this;
    for (let left = count; left > 0; left--) {
      this.iteration++;
      if (this.isSettled) continue;
      const isDragged = [...this.held.values()].includes(true);
      const moved = engine?.step(this.heat) ?? 0;
      this.heat = Math.max(this.heat * (info?.settings.cooling ?? 0), isDragged ? WARM : 0);
      this.isSettled =
        !isDragged &&
        (this.heat < COLD || (this.heat < WARM && moved <= (info?.settings.settleDistance ?? 0)));
      if (!this.isSettled || !engine || !info?.settings.avoidOverlap) continue;
      drain(
        separate(
          { ...engine.swarm, fixed: indices(this.ids.length).filter((at) => !engine.mobility[at]) },
          info.settings.nodeSpacing,
        ),
      );
    }
  }

  run(onStep?: () => void): Promise<void> {
    return this.runner.run(onStep);
  }

  stop(): void {
    this.runner.stop();
  }

  reheat(heat = 1): void {
    if (!(heat >= 0 && heat <= 1)) refuseOption('heat', heat, 'a number from 0 to 1');
    this.heat = Math.max(this.heat, heat);
    this.isSettled = false;
    this.runner.wake();
  }

  /** The index in the swarm, or `NONE` for a group. */
  private find(node: N | Id): number {
    const at = this.indexOf.get(isObject(node) ? node : `${node}`);
    if (at !== undefined) return at;
    // The result throws if there is no such node.
    this.read.position(node);
    return this.indexOf.get(`${isObject(node) && node.id}`) ?? NONE;
  }

  private hold(node: N | Id, position: Point | undefined, isDragged: boolean): void {
    const [at, { engine }] = [this.find(node), this];
    if (at === NONE || !engine)
      throw new LayoutError(
        'invalid-node',
        `Group ${show(isObject(node) ? node.id : node)} follows its members; hold those instead.`,
      );
    if (position !== undefined && !Number.isFinite(position?.x + position?.y))
      refuseOption('position', position, 'a finite { x, y }');
    if (position) [engine.swarm.x[at], engine.swarm.y[at]] = [position.x, position.y];
    engine.mobility[at] = 0;
    this.held.set(this.ids[at], isDragged);
    if (position) this.reheat(WARM);
  }

  pin(node: N | Id, position?: Point): void {
    this.hold(node, position, false);
  }

  drag(node: N | Id, position: Point): void {
    this.hold(node, position, true);
  }

  release(node: N | Id): void {
    const at = this.find(node);
    if (!this.engine || !this.held.delete(this.ids[at])) return;
    this.engine.mobility[at] = 1;
    this.reheat(WARM);
  }

  position(node: N | Id): Point {
    const at = this.find(node);
    return this.engine && at !== NONE
      ? { x: this.engine.swarm.x[at], y: this.engine.swarm.y[at] }
      : this.result().position(node);
  }

  result(): LayoutResult<N, E, Record<never, never>> {
    const {
      engine,
      options: { routing = 'straight', cornerRadius },
    } = this;
    const positions = new Map(
      engine
        ? this.ids.map((id, at) => [id, { x: engine.swarm.x[at], y: engine.swarm.y[at] }])
        : [],
    );
    return preset<N, E>(this.source, { positions, routing, cornerRadius });
  }
}
