import type { Id } from '@espalier/core';
import { show } from '@espalier/core/internal';
import { NONE } from '@espalier/core/toolkit';
import type { FileEdge, FileNode } from '../types.js';
import { rowFinder } from './aliases.js';
import type { Builder } from './builder.js';
import { findCycles } from './cycles.js';

/** A row of a table with an id and a parent column. */
export interface Member {
  node: FileNode;
  parent: Id | undefined;
  /** What else than its id others may call it, such as its name or e-mail address. */
  aliases?: () => readonly string[];
  weight?: number;
  line?: number;
}

/** What exports write for "nobody". Each is an ordinary id if a row has it. */
const NOBODY = /^(null|nil|none|nan|#?n\/?a|\\N|-+|–|—|0([.,]0+)?|-1|xx)$/i;

/** Adds a node for each row and an edge from its parent, with a warning for each faulty row. */
export function addHierarchy(builder: Builder, rows: readonly Member[]): void {
  const { reading } = builder;
  const { members, indexOf } = tellApart(builder, rows);
  let find: ReturnType<typeof rowFinder> | undefined;
  const meantBy = (parent: Id, member: number): number => {
    find ??= rowFinder(
      members.map(({ node }) => node.id),
      (row) => members[row].aliases?.() ?? [],
    );
    const found = find(parent);
    // Of two namesakes, neither reports to itself.
    const [first, second] = found.slice(0, 3).filter((row) => row !== member);
    if (second !== undefined) {
      const { node, line } = members[member];
      const problem = `${show(node.id)} reports to ${show(parent)}, which fits ${found.length} rows`;
      reading.warn(line, problem, `it is drawn under the first, ${show(members[first].node.id)}`);
    }
    return first ?? found[0] ?? NONE;
  };
  const parentOf = new Int32Array(members.length).fill(NONE);

  members.forEach(({ node, parent, weight, line }, member) => {
    builder.addNode(node, line);
    if (parent === undefined) return;
    let above = indexOf.get(`${parent}`);
    if (above === undefined && NOBODY.test(`${parent}`)) return;
    above ??= meantBy(parent, member);
    if (above === NONE || above === member) {
      const problem =
        above === NONE
          ? `${show(node.id)} reports to ${show(parent)}, which no row has as its id`
          : `${show(node.id)} reports to itself`;
      reading.warn(line, problem, 'it is drawn as a root');
      return;
    }
    parentOf[member] = above;
    const edge: FileEdge = { source: members[above].node.id, target: node.id };
    if (weight !== undefined) edge.weight = weight;
    builder.addEdge(edge, line);
  });

  const { cycles, depth } = findCycles(parentOf);
  reading.checkLimit('depth', depth);
  for (const member of cycles) {
    const { node, line } = members[member];
    reading.warn(line, `${show(node.id)} reports to itself through others`, 'the cycle is drawn');
  }
}

const textOn = ({ label, style }: FileNode): string => JSON.stringify([label, style?.table]);

/** Leaves out a row that repeats an earlier one, and gives one that only shares its id a new id. */
function tellApart(
  { reading }: Builder,
  rows: readonly Member[],
): { members: Member[]; indexOf: Map<string, number> } {
  const members: Member[] = [];
  const indexOf = new Map<string, number>();
  const lastCopyOf = new Map<string, number>();
  let taken: Set<string> | undefined;
  for (const row of rows) {
    const { node, line } = row;
    const id = `${node.id}`;
    const index = indexOf.get(id);
    if (index === undefined) {
      indexOf.set(id, members.push(row) - 1);
      continue;
    }
    const first = members[index];
    const problem = `the id ${show(node.id)} is ${first.line ? `on line ${first.line} too` : 'repeated'}`;
    if (first.parent === row.parent && textOn(first.node) === textOn(node)) {
      reading.warn(line, problem, 'this row has the same label and parent, and was left out');
      continue;
    }
    taken ??= new Set(rows.map((other) => `${other.node.id}`));
    let copy = (lastCopyOf.get(id) ?? 1) + 1;
    while (taken.has(`${id} (${copy})`)) copy++;
    lastCopyOf.set(id, copy);
    node.id = `${id} (${copy})`;
    reading.warn(line, problem, `this row is drawn as ${show(node.id)}`);
    members.push(row);
  }
  return { members, indexOf };
}
