// An editor with no DOM: a graph, its history, and the picture that follows them.
import type { Box } from '@espalier/core';
import { rect } from '@espalier/core/internal/geometry';
import { inputOf } from '../graph/parts.js';
import { narrowed, prepare } from '../layout/run-layout.js';
import { Picture, type AnyResult } from '../picture/picture.js';
import { State } from '../state.js';
import { createHistory } from './data/history.js';
import type { Place } from './places/place.js';
import { Places } from './places/places.js';
import { Steadier } from './steady/steady.js';

export const ALL = rect(-1e7, -1e7, 1e7, 1e7);

/** From pairs of letters; a capital is a group, and holds the nodes that follow it before a space. */
export function graphOf(edges: string, nodes = ''): { nodes: object[]; edges: object[] } {
  const pairs = edges.split(' ').filter(Boolean);
  const parents = new Map<string, string>();
  for (const [group, ...members] of nodes.split(' ').filter((word) => /^[A-Z]/.test(word)))
    for (const member of members) parents.set(member, group);
  return {
    nodes: [...new Set((nodes + edges).replaceAll(' ', ''))].map((id) => ({
      id,
      ...(parents.has(id) && { parent: parents.get(id) }),
    })),
    edges: pairs.map(([source, target]) => ({ source, target })),
  };
}

export class Editor {
  readonly steadier = new Steadier();
  readonly state: State;
  readonly history;
  picture: Picture;
  calls = 0;

  constructor(
    readonly layout,
    graph,
    readonly options = {},
    view = {},
  ) {
    this.state = new State({ graph, options: { nodeSize: { width: 60, height: 30 } }, ...view });
    if (graph.nodes || graph.edges)
      this.history = createHistory(graph, { onChange: (next) => this.show(next) });
    this.show(graph);
  }

  show(graph = this.state.options.graph): void {
    const { state } = this;
    state.options = { ...state.options, graph };
    state.expireGraph();
    const [model, basis] = prepare(state);
    const call = (previous?: AnyResult): AnyResult => {
      this.calls++;
      return this.layout(inputOf(model), { ...(previous && { previous }), ...this.options });
    };
    const result = this.steadier.layOut(call, basis, this.picture) as AnyResult;
    this.picture = new Picture(result, narrowed(basis, result), {
      painter: state.painter,
      report(error) {
        throw error;
      },
    });
  }

  box(key: string): Box {
    return this.picture.result.box(key);
  }

  places(keys: Iterable<string>, rules = {}): Places {
    const moved = [...keys].map((key) => this.picture.node(key));
    const all = { reparent: true, regroup: true, reorder: true, allows: () => true };
    return new Places(this.picture, moved, { ...all, ...rules }, this.options);
  }

  drop(keys: Iterable<string>, place: Place): void {
    const moved = [...keys].map((key) => this.picture.node(key));
    const { parent, group, order } = place;
    const isDue = this.steadier.expect(moved, place);
    const { picture } = this;
    this.history.apply({
      type: 'move',
      nodes: moved.map(({ item }) => item),
      parent: parent?.item,
      group: group && group.item,
      order: order?.map(({ item }) => item),
    });
    if (isDue && this.picture === picture) this.show();
  }
}

/** A place in a few characters: `^a` under a, `[G` into and `]G` out of G, `<a` before and `>a` after a. */
export function nameOf(place: Place | undefined): string | undefined {
  if (!place) return undefined;
  const { kind, node, isBefore, group } = place;
  const marks = { parent: '^', group: group ? '[' : ']', sibling: isBefore ? '<' : '>' };
  return marks[kind] + node.key;
}
