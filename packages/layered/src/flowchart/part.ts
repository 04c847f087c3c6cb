import type { Plan } from '../model/plan.js';
import type { Arranged } from '../place/types.js';
import type { Input } from '../steps/index.js';
import type { FlowchartSettings } from './options.js';

/** One connected part of a flowchart. */
export type Part = Omit<Input, 'steps'> & { settings: FlowchartSettings };

/** A plan with the ports of a flowchart. Its hierarchy has these fields too. */
export interface Ported extends Plan {
  /** By edge: the side on which its label lies along its first stretch, or 0. */
  labelFlank: Int8Array;
  /** The edges to a step beside their source. */
  across: number[];
}

export const portedOf = ({ hierarchy }: Pick<Arranged, 'hierarchy'>): Ported =>
  hierarchy as Plan as Ported;

/** Whether both ends of an edge are in the same group, or in none. Lanes do not count. */
export const isInOneGroup = (
  { graph, clusters: { groupOf, homeOf } }: Pick<Plan, 'graph' | 'clusters'>,
  edge: number,
): boolean => groupOf[homeOf[graph.source[edge]]] === groupOf[homeOf[graph.target[edge]]];

/** Arrays are by node, and hold edges or `NONE`, unless they say otherwise. */
export interface Lines {
  /** The edges that leave it and that enter it, with self-loops only for a diamond. */
  exits: number[][];
  entries: number[][];
  /** The edge that leaves its bottom. */
  wayOn: Int32Array;
  /** The edge by which its line comes to it. */
  wayIn: Int32Array;
  /** The branch that it is to stand beside the source of. */
  beside: Int32Array;
  /** 1 on the main line. */
  isMain: Uint8Array;
  /** 1 for a diamond, and for any node whose several exits all have labels. */
  isDecision: Uint8Array;
  /** 1 unless it is a group or a hub, or the caller has said where edges meet it. */
  isFree: Uint8Array;
  /** Its lane, from 1; or 0. */
  laneOf: Int32Array;
  /** By edge: 1 for a branch of few steps that then ends or rejoins. */
  isShort: Uint8Array;
}
