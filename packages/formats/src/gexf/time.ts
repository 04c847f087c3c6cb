// When the parts of a dynamic graph hold.
import { numberOf } from '../shared/values.js';
import type { Element } from '../xml/parse.js';

const TIMES = ['start', 'end', 'startopen', 'endopen', 'timestamp', 'timestamps', 'intervals'];

export const hasTime = ({ attributes }: Element): boolean => TIMES.some((name) => attributes[name]);

/** A number or a date. */
function timeOf(text: string | undefined): number | undefined {
  const time = numberOf(text) ?? Date.parse(text ?? '');
  return Number.isNaN(time) ? undefined : time;
}

function spanOf({ attributes }: Element): { start: number; end: number } {
  const { start, startopen, end, endopen, timestamp } = attributes;
  return {
    start: timeOf(start ?? startopen ?? timestamp) ?? -Infinity,
    end: timeOf(end ?? endopen ?? timestamp) ?? Infinity,
  };
}

/** From the earliest to the latest, so that a later value replaces an earlier one. */
export function inTimeOrder(parts: Element[]): Element[] {
  if (!parts.some(hasTime)) return parts;
  return parts
    .map((part) => ({ part, ...spanOf(part) }))
    .sort((a, b) => a.end - b.end || a.start - b.start || 0)
    .map(({ part }) => part);
}
