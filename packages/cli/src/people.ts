// What the command adds to `family`: a person by name, and partners from a column.
import { nearestName, show } from '@espalier/core/internal';
import type { FileEdge, FileGraph, FileNode } from '@espalier/formats';
import { UsageError } from './errors.js';

/** A message lists no more of those who share a name. */
const MOST_LISTED = 8;

const plain = (text: string): string => text.normalize().replace(/\s+/g, ' ').trim().toLowerCase();
const unaccented = (text: string): string =>
  plain(text)
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '');
const textOf = ({ label, id }: FileNode): string => `${label ?? id}`;
/** The years are on a line of their own. */
const nameOf = (node: FileNode): string => `${node.data?.name ?? textOf(node).split('\n')[0]}`;

type Test = (node: FileNode) => boolean;

/** The id of the one node that has this id, or else this name, or else these words in its text. */
export function findPerson(nodes: readonly FileNode[], given: string): FileNode['id'] {
  const byName = (fold: typeof plain): Test[] => {
    const wanted = fold(given);
    const words = wanted.split(' ');
    return [
      (node) => fold(nameOf(node)) === wanted || fold(textOf(node)) === wanted,
      (node) => {
        const own = fold(textOf(node)).split(/[ –]/);
        return words.every((word) => own.includes(word));
      },
    ];
  };
  const tests: Test[] = [
    ({ id }) => `${id}` === given,
    // A GEDCOM file writes its ids between at signs.
    ({ id }) => `${id}`.replaceAll('@', '') === given.replaceAll('@', ''),
    ...byName(plain),
    // Accents are hard to type, but may be all that tells two people apart.
    ...byName(unaccented),
  ];
  for (const test of tests) {
    const found = nodes.filter(test);
    if (found.length === 1 && found[0]) return found[0].id;
    if (found.length === 0) continue;
    const listed = found
      .slice(0, MOST_LISTED)
      .map((node) => `${node.id} (${textOf(node).replaceAll('\n', ', ')})`);
    throw new UsageError(
      `--focus is ${show(given)}, which fits ${found.length} people; give one of their ids: ` +
        `${listed.join('; ')}${found.length > MOST_LISTED ? '; …' : '.'}`,
    );
  }
  const near = nearestName(given, nodes.map(nameOf));
  throw new UsageError(
    `--focus is ${show(given)}, which is nobody's id or name; ` +
      (near ? `did you mean ${show(near)}?` : 'give one that the file has.'),
  );
}

/** For a file whose format does not say which edges join partners. */
export const hasPartnerKind = (edge: FileEdge): boolean =>
  `${edge.kind ?? edge.data?.kind}`.toLowerCase() === 'partner';

/** Whether neither the format nor any edge's kind says who are partners. */
export const lacksPartners = ({ edges, options }: FileGraph): boolean =>
  !options.partners && edges.length > 0 && !edges.some(hasPartnerKind);
