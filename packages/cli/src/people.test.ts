import { describe, expect, it } from 'vitest';
import { drawingOf, run } from './main.fixture.js';

const LABELS = [
  'Ann Oak\n1900–1970',
  'Bob Oak\n1925–1990',
  'Bob Oak\n1950–',
  'Cy Elm',
  'Di Elm',
  'Ed Elm',
];
/** Each is the parent of the next. */
const LINE = JSON.stringify({
  nodes: LABELS.map((label, at) => ({ id: `I${at}`, label })),
  edges: LABELS.slice(1).map((_, at) => ({ source: `I${at}`, target: `I${at + 1}` })),
});

const shown = async (...flags: string[]) =>
  (await drawingOf(LINE, '-l', 'family', ...flags)).nodes.map(({ id }) => id).join(' ');

describe('--focus', () => {
  it.each(['I3', '@I3@', 'cy elm', 'Cy'])('finds a person as %s', async (person) => {
    expect(await shown('--focus', person, '--generations-up=1', '--generations-down=0')).toBe(
      'I2 I3',
    );
  });

  it('tells namesakes apart by a year', async () => {
    expect(await shown('--focus=Bob Oak 1950', '--generations-up=0', '--generations-down=1')).toBe(
      'I2 I3',
    );
  });

  it.each([
    ['garcia', 'a'],
    ['ANA GARCIA', 'a'],
    ['Pena', 'b'],
    ['Peña', 'c'],
  ])('finds %s, minding accents only where they tell people apart', async (person, id) => {
    const nodes = Object.entries({ a: 'Ana García', b: 'Luz Pena', c: 'Luz Peña' }).map(
      ([id, label]) => ({ id, label }),
    );
    const drawing = await drawingOf(JSON.stringify({ nodes, edges: [] }), '--focus', person);
    expect(drawing.nodes.map((node) => node.id)).toEqual([id]);
  });

  it('shows three generations, or all', async () => {
    expect(await shown('--focus=I0')).toBe('I0 I1 I2 I3');
    expect(await shown('--focus=I0', '--generations-down=all')).toBe('I0 I1 I2 I3 I4 I5');
  });

  it.each([
    ['--focus=Bob Oak', /fits 2 people.*I1 \(Bob Oak, 1925–1990\); I2/s],
    ['--focus=Ann Oka', /did you mean "Ann Oak"/],
    ['--generations-up=2', /give --focus too/],
  ])('refuses %s', async (flag, message) => {
    const { code, err } = await run(['-', '--format=json', '-l', 'family', flag], LINE);
    expect(code).not.toBe(0);
    expect(err).toMatch(message);
  });
});
