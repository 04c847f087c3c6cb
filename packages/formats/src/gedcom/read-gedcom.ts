import { HINTS, show } from '@espalier/core/internal';
import { Builder } from '../shared/builder.js';
import { startReading, type Reading } from '../shared/reading.js';
import type { FileContent, FileEdge, FileGraph, ReadOptions } from '../types.js';
import { addEdges } from './edges.js';
import { Families } from './families.js';
import { personOf } from './person.js';
import { childOf, recordsOf } from './records.js';
import { decodeGedcom } from './text.js';

const partners = ({ kind }: FileEdge): boolean => kind === 'partner';

/**
 * Reads a family tree in GEDCOM 5.5 or 7. People are nodes, labelled with their names and years.
 * An edge with `kind: 'partner'` joins a couple, and every other goes from a parent to a child.
 *
 * ```ts
 * const graph = readGedcom(bytes);
 * family(graph, graph.options);
 * ```
 */
export function readGedcom(content: FileContent, options?: ReadOptions): FileGraph {
  return familyTreeOf(content, startReading('readGedcom', options));
}

export function familyTreeOf(content: FileContent, reading: Reading): FileGraph {
  const text = decodeGedcom(content, reading);
  if (!/^[^\S\n]*0[ \t]+(HEAD\b|@[^@\n]+@[ \t]*(INDI|FAM)\b)/im.test(text))
    reading.fail(undefined, 'the file is not GEDCOM, which starts with the line "0 HEAD"');
  const builder = new Builder(reading);
  const families = new Families();
  let isWhole = false;
  for (const record of recordsOf(text, reading)) {
    // A record that nothing points to needs no id.
    const { tag, line, id = `line ${line}` } = record;
    isWhole = tag === 'TRLR';
    if (tag !== 'INDI' && tag !== 'FAM') continue;
    if ((tag === 'FAM' ? families : builder).has(id)) {
      reading.warn(line, `the id ${show(id)} is repeated`, 'the first record is kept');
    } else if (tag === 'FAM') families.readFamily(record, id);
    else {
      builder.addNode(personOf(record, id), line);
      families.readPerson(record, id);
      const picture = childOf(record, 'OBJE');
      if (picture)
        reading.note(
          'media',
          picture.line,
          'a person has a picture or other media',
          'these are not drawn',
        );
    }
  }
  if (!isWhole) {
    const problem = 'the file does not end with "0 TRLR", so it may have been cut short';
    reading.warn(undefined, problem, 'what is there was read');
  }
  if (builder.nodes.length === 0)
    reading.note('empty', undefined, 'the file has no people', 'the graph is empty');
  addEdges(families.gather(), builder);
  // As a hint, the option is passed over by the layouts that know nothing of partners.
  return builder.finish('gedcom', true, Object.assign({ partners }, { [HINTS]: { partners } }));
}
