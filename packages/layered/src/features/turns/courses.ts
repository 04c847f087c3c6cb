// The way of each edge among the base levels. Gap g lies under base level g.
import type { Plan } from '../../model/plan.js';
import { edgeEndOf, type EdgeEnd } from './edge-ends.js';

/** What an edge does to stay out of groups that hold neither of its ends. */
export interface Detour {
  /** 1 if it turns in `gap` below them, and −1 if above. With 0 it only shares nothing. */
  way: number;
  gap: number;
}

export interface Course {
  source: EdgeEnd;
  target: EdgeEnd;
  /** The gaps in which it turns from down to up, or back. */
  turns: readonly number[];
  /** The gap in which its label needs a level of its own, if it passes no layer. */
  labelGap: number | undefined;
}

const NO_TURNS: readonly number[] = [];

const gapFaced = ({ baseLevel, facing }: EdgeEnd): number =>
  facing > 0 ? baseLevel : baseLevel - 1;

/** Also settles which way its ends face. */
export function courseOf(plan: Plan, edge: number, detour: Detour | undefined): Course {
  const [source, target] = [edgeEndOf(plan, edge, 0), edgeEndOf(plan, edge, 1)];
  const drop = Math.sign(target.baseLevel - source.baseLevel);
  let turns = NO_TURNS;
  if (detour?.way) {
    const [before, after] = [source, target].map((end) =>
      (end.facing ||= detour.way) === detour.way ? [] : [gapFaced(end)],
    );
    turns = [...before, detour.gap, ...after];
  } else {
    source.facing ||= drop * target.facing > 0 || !drop ? target.facing || 1 : drop;
    target.facing ||= drop * source.facing > 0 ? -drop : source.facing;
    if (source.facing === target.facing)
      turns = [(source.facing > 0 ? Math.max : Math.min)(gapFaced(source), gapFaced(target))];
    else if (drop !== source.facing) turns = [gapFaced(source), gapFaced(target)];
  }
  const course = { source, target, turns, labelGap: undefined };
  return plan.graph.label?.[edge]
    ? { ...course, labelGap: labelGapOf(plan, course, edge) }
    : course;
}

function labelGapOf(
  { baseLevels: { layersBefore, borderSignAt }, isLabelEarly }: Plan,
  { source, target, turns }: Course,
  edge: number,
): number | undefined {
  if (isLabelEarly?.[edge]) return gapFaced(source);
  const stops = [source.baseLevel, ...turns.map((gap) => gap + 0.5), target.baseLevel];
  const passesLayer = (a: number, b: number): boolean =>
    layersBefore[Math.ceil(Math.max(a, b))] > layersBefore[Math.floor(Math.min(a, b)) + 1];
  if (stops.some((stop, at) => at > 0 && passesLayer(stops[at - 1], stop))) return undefined;
  if (turns.length > 0) return gapFaced(source);
  // Outside the groups, if it comes there.
  let gap = Math.min(source.baseLevel, target.baseLevel);
  while (gap + 1 < Math.max(source.baseLevel, target.baseLevel) && borderSignAt[gap + 1] < 0) gap++;
  return gap;
}
