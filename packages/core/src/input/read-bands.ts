import { refuse } from '../errors.js';
import { rect } from '../geometry/helpers.js';
import type { Band } from '../geometry/types.js';
import { isCoordinate } from './fields.js';

/** Checked copies of a stored drawing's bands. */
export function readBands(bands: unknown): Band[] | undefined {
  if (bands == null) return undefined;
  if (!Array.isArray(bands)) return refuse('invalid-input', 'bands', bands, 'an array');
  return Array.from(bands, (band: unknown, at) => {
    const { kind, label, left, top, right, bottom } = Object(band) as Band;
    return (kind === 'lane' || kind === 'phase') &&
      typeof label === 'string' &&
      [left, top, right, bottom].every(isCoordinate) &&
      left <= right &&
      top <= bottom
      ? { kind, label, ...rect(left, top, right, bottom) }
      : refuse(
          'invalid-input',
          `Band ${at}`,
          band,
          'a kind ("lane" or "phase"), a label, and finite left ≤ right and top ≤ bottom',
        );
  });
}
