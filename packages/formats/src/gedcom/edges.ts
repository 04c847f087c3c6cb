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
    const home = homes.get(child);
    for (const [parent, { role = 'HUSB' }] of partners) {
      if ((home?.id !== id && home?.partners.has(parent)) || !isNew(parent, child)) continue;
      const pedigree = link.pedigree?.[role];
      const rest = pedigree
        ? { data: { family: id, pedigree }, style: { dash: [...DASHED] } }
        : { data: { family: id } };
      builder.addEdge({ source: parent, target: child, ...rest }, link.line);
    }
  }

  // A child's first edges should be from its home, which a tree hangs it under. So any other family
  // waits at that child, and its younger children wait too, to keep their order.
  const begun = new Set<string>();
  const waiting = new Map<string, Iterator<void>[]>();
  const ready: Iterator<void>[] = [];
  function* addChildren(family: Family): Generator<void> {
    for (const [child, link] of family.children) {
      if (homes.get(child) === family) {
        begun.add(child);
        for (const other of waiting.get(child) ?? []) ready.push(other);
        waiting.delete(child);
      } else if (!begun.has(child)) {
        const own = turns.get(family) as Iterator<void>;
        if (!waiting.get(child)?.push(own)) waiting.set(child, [own]);
        yield;
      }
      addChild(family, child, link);
    }
  }
  const turns = new Map(families.map((family) => [family, addChildren(family)]));
  function resume(turn: Iterator<void> | undefined): void {
    for (; turn; turn = ready.pop()) turn.next();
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
    resume(turns.get(family));
  }
  // Where families wait for each other, their order counts for more.
  for (const [child, stuck] of waiting) {
    waiting.delete(child);
    begun.add(child);
    for (const turn of stuck) resume(turn);
  }
}
