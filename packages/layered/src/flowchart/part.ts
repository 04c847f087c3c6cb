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
