// The statements of a flowchart.
import { Diagram, directionOf, type Item } from './diagram.js';
import { readLink } from './flowchart-links.js';
import { figureOf, readBrackets, readNode, unquoted } from './flowchart-nodes.js';
import type { Scanner } from './scanner.js';
import { readStyling } from './styling.js';

interface Subgraph {
  item: Item;
  mentioned: Set<Item>;
}

export function parseFlowchart(scanner: Scanner): Diagram {
  const diagram = new Diagram(scanner.reading);
  diagram.direction = directionOf(scanner.take(/[\w-]+(?:[ \t]+(TB|TD|BT|LR|RL|[<>^v]))?/iy)?.[1]);
  const open: Subgraph[] = [];
  const unfinished = new Set<Item>();
  const linkIds = new Set<string>();

  while (scanner.toStatement()) {
    const { line } = scanner;
    const around = open.at(-1);
    const direction = scanner.take(/direction[ \t]+(TB|TD|BT|LR|RL)\b/y)?.[1];
    if (direction) (around?.item ?? diagram).direction = directionOf(direction);
    else if (scanner.take(/subgraph(?![^\s";[])[ \t]*/y)) {
      const item = readSubgraph(scanner, diagram);
      around?.mentioned.add(item);
      unfinished.add(item);
      scanner.reading.checkLimit('depth', open.push({ item, mentioned: new Set() }), line);
    } else if (scanner.take(/end(?=[ \t]*(?:[\n;]|%%|$))/y)) {
      const { item, mentioned } = open.pop() ?? scanner.fail('"end" has no "subgraph"');
      // A node belongs to the first subgraph to end among those that mention it.
      for (const member of mentioned) if (!unfinished.has(member)) member.parent ??= item.id;
      unfinished.delete(item);
    } else if (!readStyling(scanner, diagram)) {
      for (const item of readChain(scanner, diagram, linkIds)) around?.mentioned.add(item);
    }
  }
  const last = open.at(-1);
  if (last) scanner.fail('a "subgraph" has no "end"', last.item.line);
  return diagram;
}

function readSubgraph(scanner: Scanner, diagram: Diagram): Item {
  const { line } = scanner;
  const head = unquoted(scanner.take(/"[^"]*"[ \t]*|[^\n;[]*/y)?.[0].split('%%')[0] ?? '');
  const text = scanner.text[scanner.at] === '[' ? figureOf(readBrackets(scanner)).text : undefined;
  const [id, ownClass] = head.split(':::');
  // Only a single word can be linked to, so longer titles may repeat.
  const isNew = id === '' || (/\s/.test(id) && diagram.items.has(id));
  const item = diagram.item(isNew ? `subgraph ${diagram.items.size + 1}` : id, line);
  const name = ownClass ?? scanner.take(/:::([\w-]+)/y)?.[1];
  if (name) diagram.addClass(item.id, name);
  return Object.assign(item, { isGroup: true, line, text: text ?? item.text ?? id });
}

/** Reads `a & b --> c --> d`, and gives its nodes. */
function readChain(scanner: Scanner, diagram: Diagram, linkIds: Set<string>): Item[] {
  const readNodes = (): Item[] => {
    const items: Item[] = [];
    do {
      const item = readNode(scanner, diagram, linkIds);
      if (item) items.push(item);
    } while (scanner.take(/[ \t]*&\s*/y));
    return items;
  };
  const steps = [readNodes()];
  for (let link = readLink(scanner); link; link = readLink(scanner)) {
    scanner.take(/\s*/y);
    const [sources, targets] = [steps[steps.length - 1], readNodes()];
    let { id } = link;
    if (id !== undefined && linkIds.has(id)) id = undefined;
    if (id !== undefined) linkIds.add(id);
    for (const source of sources) {
      for (const target of targets) {
        diagram.addLink({ ...link, id, source: source.id, target: target.id });
        id = undefined;
      }
    }
    steps.push(targets);
  }
  if (!scanner.take(/(?=[\n;]|%%|$)/y))
    scanner.expected('a link such as "-->", or the end of the line,');
  return steps.flat();
}
