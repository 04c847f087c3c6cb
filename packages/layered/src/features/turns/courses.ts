// The way of each edge among the floors. Gap g lies under floor g.
import type { Plan } from '../../model/plan.js';
import { landingOf, type Landing } from './landings.js';

/** What an edge does to stay out of groups that hold neither of its ends. */
export interface Evasion {
  /** 1 if it turns in `gap` below them, and −1 if above. With 0 it only shares nothing. */
  way: number;
  gap: number;
}

export interface Course {
  source: Landing;
  target: Landing;
  /** The gaps in which it turns from down to up, or back. */
  turns: readonly number[];
  /** The gap in which its label needs a level of its own, if it passes no layer. */
  labelGap: number | undefined;
}

const NO_TURNS: readonly number[] = [];

const gapFaced = ({ floor, facing }: Landing): number => (facing > 0 ? floor : floor - 1);

/** Also settles which way its ends face. */
export function courseOf(plan: Plan, edge: number, evasion: Evasion | undefined): Course {
  const [source, target] = [landingOf(plan, edge, 0), landingOf(plan, edge, 1)];
  const drop = Math.sign(target.floor - source.floor);
  let turns = NO_TURNS;
  if (evasion?.way) {
    const [before, after] = [source, target].map((end) =>
      (end.facing ||= evasion.way) === evasion.way ? [] : [gapFaced(end)],
    );
    turns = [...before, evasion.gap, ...after];
  } else {
    source.facing ||= drop * target.facing > 0 || !drop ? target.facing || 1 : drop;
    target.facing ||= drop * source.facing > 0 ? -drop : source.facing;
    if (source.facing === target.facing)
      turns = [(source.facing > 0 ? Math.max : Math.min)(gapFaced(source), gapFaced(target))];
    else if (drop !== source.facing) turns = [gapFaced(source), gapFaced(target)];
  }
  const course = { source, target, turns, labelGap: undefined };
  return plan.graph.label?.[edge] ? { ...course, labelGap: labelGapOf(plan, course) } : course;
}

function labelGapOf(
  { floors: { layersBefore, capAt } }: Plan,
  { source, target, turns }: Course,
): number | undefined {
  const stops = [source.floor, ...turns.map((gap) => gap + 0.5), target.floor];
  const passesLayer = (a: number, b: number): boolean =>
    layersBefore[Math.ceil(Math.max(a, b))] > layersBefore[Math.floor(Math.min(a, b)) + 1];
  if (stops.some((stop, at) => at > 0 && passesLayer(stops[at - 1], stop))) return undefined;
  if (turns.length > 0) return gapFaced(source);
  // Outside the groups, if it comes there.
  let gap = Math.min(source.floor, target.floor);
  while (gap + 1 < Math.max(source.floor, target.floor) && capAt[gap + 1] < 0) gap++;
  return gap;
}
