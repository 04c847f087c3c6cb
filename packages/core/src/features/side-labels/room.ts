// Room for side labels. As with loops, the algorithm sees their nodes enlarged.
import { rect, toRect, union } from '../../geometry/helpers.js';
import { isSideways } from '../../geometry/sides.js';
import type { Direction, Rect, Size } from '../../geometry/types.js';
import { ownSize, sparse, type Graph, type Looped } from '../../graph/graph.js';
import { inputNodeOf, pick } from '../../graph/subgraph.js';
import type { Job } from '../../layout/pipeline.js';
import { mapRect, unturn } from '../../layout/turn.js';
import { acrossFlow, beside, flowOf, labellingOf, onlyNeighbours, OUTSIDE_GAP } from './homes.js';

/** What an end label needs beside it for an arrowhead, and before and after it. */
const END_GAP = 8;
/** The most of the gap between two nodes that the labels of each can count on. */
const FREE = 18;
/** Dots up to this size are parted well enough by the height of their labels. */
const SMALL_DOT = 10;

/** The labels at one node's ends: the largest, and the sum of those that leave and that enter. */
type Ends = Record<'most' | 'source' | 'target', Size> & { count: number };

/** Makes the function that adds the room to a downward graph, and gives it its outside labels. */
export function roomMaker(job: Job): (downward: Graph, direction: Direction) => Graph {
  const whole = job.model.graph;
  const { outsideLabel } = whole.sideLabels ?? {};
  const endsOf = sparse<Ends>(whole.nodeCount);
  const none = (): Size => ({ width: 0, height: 0 });
  for (const end of ['source', 'target'] as const) {
    whole.sideLabels?.[`${end}Label`]?.forEach((label, edge) => {
      if (!label) return;
      const ends = (endsOf[whole[end][edge]] ??= {
        most: none(),
        source: none(),
        target: none(),
        count: 0,
      });
      ends.count++;
      for (const side of ['width', 'height'] as const) {
        ends.most[side] = Math.max(ends.most[side], label[side] + END_GAP);
        ends[end][side] += label[side] + END_GAP;
      }
    });
  }

  return (downward, direction) => {
    const { nodeCount, inputNode } = downward;
    const labels = outsideLabel && inputNode ? pick(outsideLabel, inputNode) : outsideLabel;
    const flow = flowOf(job, direction);
    const only = onlyNeighbours(downward);
    const [width, height] = [downward.width.slice(), downward.height.slice()];
    const looped = downward.looped?.slice() ?? sparse<Looped>(nodeCount);
    for (let node = 0; node < nodeCount; node++) {
      const [label, ends] = [labels?.[node], endsOf[inputNodeOf(downward, node)]];
      if (!(label ?? ends) || downward.group?.[node]) continue;
      const size = {
        width: ownSize(downward, node, 'width'),
        height: ownSize(downward, node, 'height'),
      };
      const drawn = isSideways(direction) ? { width: size.height, height: size.width } : size;
      const own = centred(drawn.width, drawn.height);
      let wanted = ends ? endRoom(drawn, ends, flow) : own;
      if (label) wanted = union(wanted, outsideRoom(job, drawn, label, flow, only[node] >= 0));
      if (
        wanted.width <= own.width &&
        wanted.height <= own.height &&
        !(flow && ends && ends.count > 2)
      )
        continue;
      const across = flow && isSideways(flow) ? 'height' : 'width';
      const along = isSideways(direction) === (across === 'width') ? width : height;
      const back = label && flow && only[node] >= 0 && !ends ? along[node] / 2 : undefined;
      wanted = mapRect(wanted, (corner) => unturn(corner, direction));
      const room = union(wanted, looped[node]?.room ?? wanted);
      looped[node] = { size, room, endGap: ends && ends.most[across] + END_GAP / 2, back };
      width[node] = 2 * Math.max(-room.left, room.right);
      height[node] = 2 * Math.max(-room.top, room.bottom);
    }
    return { ...downward, width, height, looped, sideLabels: { outsideLabel: labels } };
  };
}

const centred = (width: number, height: number): Rect =>
  rect(-width / 2, -height / 2, width / 2, height / 2);

function endRoom(node: Size, { most, source, target, count }: Ends, flow?: Direction): Rect {
  const [width, height] = (['width', 'height'] as const).map((side) => {
    const lengthened = node[side] + 2 * Math.max(0, most[side] - (count > 2 ? FREE / 3 : FREE));
    // Round a node the labels stand in a ring; on a flow, in a row on either face.
    if (!flow) return Math.max(lengthened, (source[side] + target[side]) / 3);
    if (isSideways(flow) === (side === 'width')) return lengthened;
    return Math.max(node[side], 2 * most[side] - FREE, source[side], target[side]);
  });
  return centred(width, height);
}

function outsideRoom(job: Job, node: Size, label: Size, flow?: Direction, isLeaf?: boolean): Rect {
  // A ring takes its nodes for discs, so one side is enough to hold a turned label's height.
  const { turn, isInward } = labellingOf(job) ?? {};
  if (turn) return centred(isInward ? 0 : label.height, 0);
  const spare = Math.max(0, Number(job.settings.nodeSpacing) - 2 * OUTSIDE_GAP || 0);
  // Labels that are all below their nodes are as clear of each other as they would be if centred.
  // They may use most of the gap between nodes too.
  if (!flow) return centred(label.width - spare, node.height + label.height + OUTSIDE_GAP - spare);
  if (!isLeaf) return toRect(beside(node, label, acrossFlow(flow)));
  const on = beside(node, label, isSideways(flow) ? { x: 1, y: 0 } : { x: 0, y: 1 });
  return centred(2 * on.x + label.width, 2 * on.y + label.height);
}

/** Where most nodes are dots, their labels read best like lines of text, so `nodeSpacing` has a smaller default. */
export function spaceForDots(job: Job): void {
  const { settings, model } = job;
  const { nodeCount, height, sideLabels } = model.graph;
  const dots = height.filter(
    (own, node) => own <= (sideLabels?.outsideLabel?.[node]?.height ?? -1),
  );
  const isStacked = isSideways(flowOf(job, settings.direction) ?? 'right');
  if (!settings.hasDefaultSpacing || !isStacked || 2 * dots.length < nodeCount) return;
  const nodeSpacing = dots.reduce((most, own) => Math.max(most, Math.min(own - SMALL_DOT, 4)), 0);
  job.settings = { ...settings, nodeSpacing };
}
