import type { Direction } from '@espalier/core';
import { Builder } from '../shared/builder.js';
import { decode, lineAt } from '../shared/decode.js';
import { startReading } from '../shared/reading.js';
import type { FileContent, FileGraph, ReadOptions } from '../types.js';
import type { Diagram, Item } from './diagram.js';
import { edgeOf, labelOptions } from './edges.js';
import { parseFlowchart } from './flowchart.js';
import { nodeOf } from './nodes.js';
import { Scanner } from './scanner.js';
import { findDiagram, settingsOf, titleOf } from './source.js';
import { parseState } from './state.js';

/**
 * Reads a Mermaid flowchart or state diagram, alone or from a fence in Markdown. Every node comes
 * with a size that holds its text.
 */
export function readMermaid(content: FileContent, options?: ReadOptions): FileGraph {
  const reading = startReading('readMermaid', options);
  const whole = decode(content, reading);
  const source = findDiagram(whole, reading);
  const settings = settingsOf(source, reading);
  const scanner = new Scanner(
    source.text.slice(source.start),
    lineAt(whole, source.place + source.start),
    reading,
  );
  const diagram = source.kind === 'state' ? parseState(scanner) : parseFlowchart(scanner);

  const builder = new Builder(reading);
  const flowAround = flowFinder(diagram);
  for (const item of diagram.items.values())
    builder.addNode(nodeOf(item, flowAround(item), diagram), item.line);
  diagram.links.forEach((link, index) => builder.addEdge(edgeOf(link, index, diagram), link.line));
  const graph = builder.finish('mermaid', true, {
    direction: diagram.direction,
    ...settings,
    ...labelOptions(builder.edges),
  });
  const text = titleOf(source);
  if (text) graph.caption = { text };
  return graph;
}

/** Gives the direction of the nearest group around an item that has one, else the diagram's. */
function flowFinder({ items, direction }: Diagram): (item: Item) => Direction {
  const known = new Map<Item, Direction>();
  const parentOf = ({ parent }: Item): Item | undefined =>
    parent === undefined ? undefined : items.get(parent);
  return (item) => {
    const passed = new Set<Item>();
    let group = parentOf(item);
    for (
      ;
      group && !group.direction && !known.has(group) && !passed.has(group);
      group = parentOf(group)
    )
      passed.add(group);
    const found = (group && (group.direction ?? known.get(group))) ?? direction;
    for (const each of passed) known.set(each, found);
    return found;
  };
}
