// Files for the tests of export, made here.
import { crc32, deflateSync } from 'node:zlib';

const words = (...values: number[]): Buffer =>
  Buffer.from(values.flatMap((value) => [(value >> 8) & 255, value & 255]));
const longs = (...values: number[]): Buffer =>
  words(...values.flatMap((value) => [value >>> 16, value]));

/** A PNG of 8 × 8 pixels in a colour such as `ff0000`. */
export function photo(color: string): Buffer {
  const chunk = (name: string, ...parts: Buffer[]): Buffer => {
    const body = Buffer.concat([Buffer.from(name), ...parts]);
    return Buffer.concat([longs(body.length - 4), body, longs(crc32(body))]);
  };
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', longs(8, 8), Buffer.from([8, 2, 0, 0, 0])),
    chunk('IDAT', deflateSync(Buffer.from(`00${color.repeat(8)}`.repeat(8), 'hex'))),
    chunk('IEND'),
  ]);
}

/** A TrueType font whose one letter, `i`, is a filled square of one em. */
export function squareFont(): Buffer {
  const zeros = (count: number): number[] => new Array<number>(count).fill(0);
  const glyph = Buffer.concat([
    words(1, 0, -200, 1000, 800, 3, 0, 0x0101, 0x0101),
    words(0, 0, 1000, 0, -200, 1000, 0, -1000),
  ]);
  const tables = {
    'OS/2': words(0, 1000, 400, 5, ...zeros(27), 64, 105, 105, 800, -200, 0, 800, 200),
    cmap: words(0, 1, 3, 1, 0, 12, 4, 32, 0, 4, 4, 1, 0, 105, -1, 0, 105, -1, -104, 1, 0, 0),
    glyf: glyph,
    head: words(
      1,
      ...zeros(5),
      0x5f0f,
      0x3cf5,
      0,
      1000,
      ...zeros(9),
      -200,
      1000,
      800,
      0,
      8,
      2,
      0,
      0,
    ),
    hhea: words(1, 0, 800, -200, 0, 1000, 0, 0, 1000, 1, ...zeros(7), 2),
    hmtx: words(1000, 0, 1000, 0),
    loca: words(0, 0, glyph.length / 2),
    maxp: words(1, 0, 2, 4, 1, 0, 0, 2, ...zeros(8)),
    name: words(0, 1, 18, 3, 1, 0x409, 1, 2, 0, 83),
    post: words(3, ...zeros(15)),
  };
  const [directory, bodies] = [[words(1, 0, 10, 128, 3, 32)], [] as Buffer[]];
  let offset = 12 + 16 * 10;
  for (const [name, table] of Object.entries(tables)) {
    const padded = Buffer.concat([table, Buffer.alloc(-table.length & 3)]);
    directory.push(Buffer.from(name), longs(0, offset, table.length));
    bodies.push(padded);
    offset += padded.length;
  }
  return Buffer.concat([...directory, ...bodies]);
}
