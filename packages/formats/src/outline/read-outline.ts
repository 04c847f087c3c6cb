import { Builder } from '../shared/builder.js';
import { decode } from '../shared/decode.js';
import { startReading } from '../shared/reading.js';
import type { FileContent, FileGraph, ReadOptions } from '../types.js';
import { itemsOf } from './items.js';
import { outliner, withBox } from './levels.js';

/** Reads indented text as a tree: with tabs or spaces, bullets, numbers, or the lines of `tree`. */
export function readOutline(content: FileContent, options?: ReadOptions): FileGraph {
  const reading = startReading('readOutline', options);
  const builder = new Builder(reading);
  const add = outliner(builder);
  for (const { text, level, line } of itemsOf(decode(content, reading))) {
    add(level, { label: withBox(text) }, line);
  }
  return builder.finish('outline', true, { direction: 'right' });
}
