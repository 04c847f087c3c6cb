import { show } from '@espalier/core/internal';
import { Builder } from '../shared/builder.js';
import { decode, lineAt } from '../shared/decode.js';
import { startReading, type Reading } from '../shared/reading.js';
import { keep, numberOf } from '../shared/values.js';
import type { FileContent, FileGraph, FileNode, ReadOptions } from '../types.js';

/** A comment, a name in either kind of quotes, a mark, or a bare name. */
const TOKEN = /\[[^\]]*\]?|(?:'[^']*')+|"[^"]*"|[(),:;'"\]]|[^\s(),:;[\]][^\n(),:;[\]]*/g;

/**
 * Reads a tree in Newick form. Names repeat freely, so they are labels, and ids are indices in
 * preorder. A branch's length is in `data.length` of its edge.
 */
export function readNewick(content: FileContent, options?: ReadOptions): FileGraph {
  const reading = startReading('readNewick', options);
  const builder = new Builder(reading);
  parse(decode(content, reading), builder);
  for (const node of builder.nodes) node.label ??= '';
  return builder.finish('newick', true, { direction: 'right' });
}

function parse(text: string, builder: Builder): void {
  const reading: Reading = builder.reading;
  const { nodes, edges } = builder;
  const open: FileNode[] = [];
  const start = (): FileNode => {
    const node: FileNode = { id: nodes.length };
    const parent = open.at(-1);
    builder.addNode(node);
    if (parent)
      builder.addEdge({ source: parent.id, target: node.id, style: { targetArrow: 'none' } });
    return node;
  };
  let node = start();
  /** What was last read of `node`. */
  let last: 'nothing' | 'children' | 'name' | 'colon' | 'length' | 'end' = 'nothing';

  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    const fail = (problem: string): never =>
      reading.fail(lineAt(text, index), `the file is not valid Newick: ${problem}`);
    if (token[0] === '[') {
      if (!token.endsWith(']')) fail('a comment is never closed');
      annotate(node, token);
    } else if (last === 'end') {
      return reading.warn(lineAt(text, index), 'the file has several trees', 'the first is drawn');
    } else if (token === '(') {
      if (last !== 'nothing') fail('a comma should come before "("');
      reading.checkLimit('depth', open.push(node) + 1);
      node = start();
    } else if (token === ',') {
      if (open.length === 0) fail('a comma is outside all brackets');
      [node, last] = [start(), 'nothing'];
    } else if (token === ')') [node, last] = [open.pop() ?? fail('")" has no "("'), 'children'];
    else if (token === ';') last = open.length > 0 ? fail('a "(" is never closed') : 'end';
    else if (token === ':') last = 'colon';
    else if (/^['"\]]$/.test(token)) fail(`${show(token)} has no partner`);
    else if (last === 'colon') {
      const length = numberOf(token) ?? fail(`the length ${show(token)} is not a number`);
      // Edges are in the order of the nodes that they lead to. Further numbers are not lengths.
      const item = edges[Number(node.id) - 1] ?? node;
      if (item.data?.length === undefined) keep(item, 'length', length);
      last = 'length';
    } else if (last === 'nothing' || last === 'children')
      [node.label, last] = [nameOf(token), 'name'];
    else fail(`a comma should come before ${show(token)}`);
  }
  if (open.length > 0)
    reading.fail(undefined, 'the file is not valid Newick: a "(" is never closed');
}

function nameOf(token: string): string {
  if (token[0] === '"' && token.endsWith('"')) return token.slice(1, -1);
  return token[0] === "'"
    ? token.slice(1, -1).replaceAll("''", "'")
    : token.trim().replaceAll('_', ' ');
}

/** Keeps the pairs of `[&&NHX:a=1:b=2]` and of `[&a=1,b={2,3}]`. */
function annotate(node: FileNode, comment: string): void {
  if (comment[1] !== '&') return;
  const pairs = comment.startsWith('[&&NHX')
    ? /:([^:=]+)=([^:\]]*)/g
    : /[&,]([^&,=]+)=(\{[^{}]*\}|[^,\]]*)/g;
  for (const [, name, value] of comment.matchAll(pairs)) keep(node, name, numberOf(value) ?? value);
}
