import { itemsOf } from '@espalier/core/internal/view';
import type { Picture } from '../../picture/picture.js';
import type { EdgeSprite, NodeSprite } from '../../picture/sprites.js';
import type { Connection } from '../../types/edits.js';
import type { Origin } from './adding.js';
import type { Context } from '../context.js';
import { endsAt, otherEnd, terminalsOf, type Terminal } from './terminals.js';

/** What may be joined to one terminal, in one picture. The application is asked once for each. */
export class Joins {
  private readonly allowed = new Map<NodeSprite, Terminal[]>();

  /** `edge` is the one that is being reconnected. */
  constructor(
    private readonly context: Context,
    readonly picture: Picture,
    readonly origin: Origin,
    readonly edge?: EdgeSprite,
  ) {}

  /** Those of a node that would take the other end. */
  terminalsOf(node: NodeSprite): Terminal[] {
    let terminals = this.allowed.get(node);
    if (!terminals) {
      terminals = terminalsOf(node).filter((terminal) => this.allows(terminal));
      this.allowed.set(node, terminals);
    }
    return terminals;
  }

  allows(terminal: Terminal): boolean {
    const { context, picture, origin, edge } = this;
    const { loops, parallelEdges, canConnect } = context.options;
    const [one, other] = [origin.terminal.node, terminal.node];
    if (this.isPresentEnd(terminal)) return true;
    if (one === other ? !loops : this.holds(one, other) || this.holds(other, one)) return false;
    if (context.roleOf(picture, terminal) === origin.end) return false;
    if (!parallelEdges && this.isJoined(terminal)) return false;
    const connection = this.connectionTo(terminal);
    return context.allows(canConnect, edge ? { ...connection, edge: edge.item } : connection);
  }

  /** Whether the edge that is being reconnected ends there already. */
  isPresentEnd({ node, port }: Terminal): boolean {
    const end = otherEnd(this.origin.end);
    return this.edge?.[end] === node && endsAt(this.edge.data, end, port);
  }

  connectionTo(terminal: Terminal): Connection<unknown> {
    const [source, target] = this.ends(terminal);
    return {
      source: source.node.item,
      target: target.node.item,
      ...(source.port && { sourcePort: source.port.id }),
      ...(target.port && { targetPort: target.port.id }),
    };
  }

  private ends(terminal: Terminal): Terminal[] {
    const { terminal: own, end } = this.origin;
    return end === 'source' ? [own, terminal] : [terminal, own];
  }

  private holds(group: NodeSprite, node: NodeSprite): boolean {
    return this.context.groupsAround(node).includes(group);
  }

  /** In the whole graph, as collapsing hides edges. */
  private isJoined(terminal: Terminal): boolean {
    const [source, target] = this.ends(terminal);
    const { model, outgoing } = this.picture.basis.source;
    return itemsOf(outgoing(), source.node.sourceIndex).some(
      (edge) =>
        model.graph.target[edge] === target.node.sourceIndex &&
        endsAt(model.edgeFields?.[edge], 'source', source.port) &&
        endsAt(model.edgeFields?.[edge], 'target', target.port),
    );
  }
}
