// With right angles, the ends that the caller has left free are given sockets where that reads better.
import { NONE } from '@espalier/core/toolkit';
import { jointAt, type Skeleton } from '../../model/skeleton.js';
import type { Socket } from '../../model/sockets.js';
import { wishAt } from '../ports/wishes.js';

/** Beyond the ids of the joins that the skeleton has. */
const FIRST_JOIN = 2 ** 29;

/** Whether the caller has said where the edge ends at this joint. */
export function isWishedFor(skeleton: Skeleton, joint: number): boolean {
  const edge = skeleton.edgeOf[joint >> 1];
  return !!wishAt(skeleton.graph, edge, +(jointAt(skeleton, edge, 0) !== joint));
}

export function isFreeEnd(skeleton: Skeleton, joint: number): boolean {
  const { joints, isTurn, top, bottom } = skeleton;
  return (
    joints[joint]?.socket === NONE &&
    !isWishedFor(skeleton, joint) &&
    !isTurn[top[joint >> 1]] &&
    !isTurn[bottom[joint >> 1]]
  );
}

/** The joints of each of `bundles` share their way out of it. */
export function addSocket({ sockets, joints }: Skeleton, own: Socket, bundles: number[][]): void {
  const socket = sockets.list.push(own) - 1;
  const key = own.side === 'left' ? -1.5 : own.side === 'right' ? 1.5 : 0;
  for (const bundle of bundles) {
    for (const joint of bundle) {
      const join = bundle.length > 1 ? FIRST_JOIN + 2 * socket + (joint & 1) : NONE;
      joints[joint] = { socket, key, join };
    }
  }
}
