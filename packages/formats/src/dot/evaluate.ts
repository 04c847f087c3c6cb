// What statements do: defaults, edge chains, subgraphs, keys and `strict`.
import type { DotEdge, DotFile, DotNode, Subgraph, Value, Values } from './model.js';
import type { Source } from './source.js';

/** How deep subgraphs may nest. It bounds the subgraphs that a node is added to. */
const MOST_DEPTH = 256;

/** Defaults are copied to each item, so without this bound the copies could be quadratic. */
const MOST_ATTRIBUTES = 256;

export const NO_VALUES: Values = new Map();

/** An open subgraph, with the defaults that are in force there. */
export interface Scope {
  subgraph: Subgraph;
  defaults: Subgraph['own'];
  depth: number;
}

export interface End {
  node: DotNode;
  port?: Value;
}

/** What stands between two edge operators. */
export type Link = End[] | Subgraph;

interface Header {
  name: string | undefined;
  place: number;
  isStrict: boolean;
  isDirected: boolean;
}

function newSubgraph(name: string | undefined, place: number, outer?: Scope): Subgraph {
  return {
    name,
    place,
    parent: outer?.subgraph,
    children: [],
    members: new Set(),
    own: { graph: NO_VALUES, node: NO_VALUES, edge: NO_VALUES },
    inherited: outer?.defaults.graph ?? NO_VALUES,
  };
}

const sizeOf = (link: Link): number => (Array.isArray(link) ? link.length : link.members.size);

const endsOf = (link: Link): End[] =>
  Array.isArray(link) ? link : Array.from(link.members, (node) => ({ node }));

export class Evaluation {
  readonly file: DotFile;
  readonly top: Scope;
  readonly #source: Source;
  readonly #isStrict: boolean;
  readonly #nodeNamed = new Map<string, DotNode>();
  /** The edges that a later statement can name again: those with a key, or all of a strict graph. */
  readonly #edgeNamed = new Map<string, DotEdge>();
  /** Counts the repeats that are merged too, since they are as much work. */
  #edgesWritten = 0;

  constructor(source: Source, { name, place, isStrict, isDirected }: Header) {
    const root = newSubgraph(name, place);
    this.#source = source;
    this.#isStrict = isStrict;
    this.file = { isDirected, root, nodes: [], edges: [] };
    this.top = { subgraph: root, defaults: { ...root.own }, depth: 0 };
  }

  setDefaults(kind: keyof Scope['defaults'], values: Values, scope: Scope): void {
    scope.subgraph.own[kind] = this.#merge(scope.subgraph.own[kind], values);
    scope.defaults[kind] = this.#merge(scope.defaults[kind], values);
  }

  set(values: Map<string, Value>, name: string, value: Value): void {
    if (values.set(name, value).size <= MOST_ATTRIBUTES) return;
    this.#exceed(value.place, `one item has more than ${MOST_ATTRIBUTES} attributes; remove some`);
  }

  /** Finds or makes a node, and puts it in the open subgraphs. */
  node({ text: name, place }: Value, scope: Scope): DotNode {
    let node = this.#nodeNamed.get(name);
    if (!node) {
      node = { index: this.file.nodes.length, name, place, values: scope.defaults.node };
      this.#checkLimit('nodes', this.file.nodes.push(node), place);
      this.#nodeNamed.set(name, node);
    }
    for (let at = scope.subgraph; at.parent && !at.members.has(node); at = at.parent) {
      at.members.add(node);
    }
    return node;
  }

  /** Opens a subgraph, or opens it again. */
  enter(name: string | undefined, place: number, outer: Scope): Scope {
    const depth = outer.depth + 1;
    this.#checkLimit('depth', depth, place);
    if (depth > MOST_DEPTH) {
      this.#exceed(place, `subgraphs are nested more than ${MOST_DEPTH} deep; flatten them`);
    }
    let subgraph = name === undefined ? undefined : outer.subgraph.named?.get(name);
    if (!subgraph) {
      outer.subgraph.children.push((subgraph = newSubgraph(name, place, outer)));
      if (name !== undefined) (outer.subgraph.named ??= new Map()).set(name, subgraph);
    }
    const defaults = {
      graph: this.#merge(subgraph.inherited, subgraph.own.graph),
      node: this.#merge(outer.defaults.node, subgraph.own.node),
      edge: this.#merge(outer.defaults.edge, subgraph.own.edge),
    };
    return { subgraph, defaults, depth };
  }

  /** A statement of nodes or subgraphs, with or without edges between them. */
  runChain(links: readonly Link[], values: Values, scope: Scope, place: number): void {
    const first = links[0];
    if (links.length > 1) this.#connect(links, values, scope, place);
    else if (Array.isArray(first)) {
      for (const { node } of first) node.values = this.#merge(node.values, values);
    } else if (values.size > 0) {
      const outcome = 'they were left out, so set them with "node [...]" inside it';
      this.#source.warn(place, 'attributes after a subgraph apply to nothing', outcome);
    }
  }

  #connect(links: readonly Link[], given: Values, scope: Scope, place: number): void {
    const values = this.#merge(scope.defaults.edge, given);
    for (let at = 1; at < links.length; at++) {
      const count = sizeOf(links[at - 1]) * sizeOf(links[at]);
      if (count === 0) continue;
      this.#checkLimit('edges', (this.#edgesWritten += count), place);
      const heads = endsOf(links[at]);
      for (const tail of endsOf(links[at - 1])) {
        for (const head of heads) this.#edge(tail, head, values, given);
      }
    }
  }

  #edge(tail: End, head: End, values: Values, given: Values): void {
    const key = this.#isStrict ? '' : given.get('key')?.text;
    let edge: DotEdge = { tail: tail.node, head: head.node, values };
    let twin: DotEdge | undefined;
    if (key !== undefined) {
      const [from, to] = [tail.node.index, head.node.index];
      const name = `${this.file.isDirected || from < to ? [from, to] : [to, from]} ${key}`;
      twin = this.#edgeNamed.get(name);
      this.#edgeNamed.set(name, (edge = twin ?? edge));
    }
    if (twin) twin.values = this.#merge(twin.values, given);
    else this.file.edges.push(edge);
    if (!tail.port && !head.port) return;
    const [first, second] = edge.tail === tail.node ? [tail, head] : [head, tail];
    const ports = new Map<string, Value>();
    if (first.port) ports.set('tailport', first.port);
    if (second.port) ports.set('headport', second.port);
    edge.values = this.#merge(edge.values, ports);
  }

  #merge(earlier: Values, later: Values): Values {
    if (later.size === 0) return earlier;
    if (earlier.size === 0) return later;
    const values = new Map(earlier);
    for (const [name, value] of later) this.set(values, name, value);
    return values;
  }

  #checkLimit(name: 'nodes' | 'edges' | 'depth', count: number, place: number): void {
    const { reading, lineOf } = this.#source;
    if (count > reading.limits[name]) reading.checkLimit(name, count, lineOf(place));
  }

  #exceed(place: number, problem: string): never {
    return this.#source.reading.fail(this.#source.lineOf(place), problem, 'limit-exceeded');
  }
}
