// Families as edges: one between the partners, and one from each of them to each child.
import { show } from '@espalier/core/internal';
import type { Builder } from '../shared/builder.js';
import type { Family, Link } from './families.js';

const DASHED = [5, 4];

/** Leaves out the links that cannot be drawn, with one warning for each kind. */
function prune({ id, line, isRecorded, partners, children }: Family, builder: Builder): void {
  const { reading } = builder;
  const family = `the family ${show(id)}`;
  if (!isRecorded) {
    const outcome = 'such families are made of the people who name them';
    reading.warnOnce('family', line, `${family} has no record`, outcome);
  }
  for (const members of [partners, children]) {
    let count = 0;
    for (const [person, link] of members) {
      const drop = (kind: string, problem: string): void => {
        reading.warnOnce(kind, link.line, `${show(person)} ${problem}`, 'such links are left out');
        members.delete(person);
      };
      if (!builder.has(person)) drop('person', `of ${family} has no record`);
      else if (members === partners && ++count > 2)
        drop('third', `is a third partner in ${family}`);
      else if (members === children && partners.has(person))
        drop('own', `is both a partner and a child in ${family}`);
    }
  }
}

/** The family that each child was born into, or else the first that has it. */
function homesOf(families: readonly Family[]): Map<string, Family> {
  const homes = new Map<string, Family>();
  for (const isByBirth of [true, false]) {
    for (const family of families) {
      for (const [child, { pedigree }] of family.children)
        if (!homes.has(child) && !pedigree === isByBirth) homes.set(child, family);
    }
  }
  return homes;
}

/** Brothers and sisters whose parents are not recorded would otherwise be strangers. */
function addUnknownParents({ id, line, partners }: Family, builder: Builder): void {
  let free = id;
  while (builder.has(free)) free += '?';
  const node = { id: free, label: 'Unknown parents', data: { placeholder: true } };
  builder.addNode({ ...node, style: { dash: [...DASHED] } }, line);
  partners.set(free, { line });
}

export function addEdges(families: readonly Family[], builder: Builder): void {
  for (const family of families) prune(family, builder);
  const homes = homesOf(families);
  /** A couple may marry twice, and a parent be in two of a child's families. No id has an `@`. */
  const joined = new Set<string>();
  const isNew = (...parts: string[]): boolean => joined.size < joined.add(parts.join('@')).size;

  function addChild({ id, partners }: Family, child: string, link: Link): void {
    for (const [parent, { role = 'HUSB' }] of partners) {
      if (!isNew(parent, child)) continue;
      const pedigree = link.pedigree?.[role];
      const rest = pedigree
        ? { data: { family: id, pedigree }, style: { dash: [...DASHED] } }
        : { data: { family: id } };
      builder.addEdge({ source: parent, target: child, ...rest }, link.line);
    }
  }

  for (const family of families) {
    const { id, line, partners, children, facts } = family;
    if (partners.size === 0 && children.size > 1) addUnknownParents(family, builder);
    const [source, target] = partners.keys();
    if (partners.size === 2 && isNew('', ...[source, target].sort()))
      builder.addEdge(
        { source, target, kind: 'partner', data: { family: id, ...facts } },
        line,
        false,
      );
    for (const [child, link] of children)
      if (homes.get(child) === family) addChild(family, child, link);
  }
  // These come last, so that a child's first edges are from the parents that it should hang under.
  for (const family of families) {
    for (const [child, link] of family.children)
      if (homes.get(child) !== family) addChild(family, child, link);
  }
}
