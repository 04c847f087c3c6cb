import { isSafeLink } from '@espalier/core/internal/measure';
import { Parser, type Node } from 'commonmark';
import { outliner, withBox } from '../outline/levels.js';
import { Builder } from '../shared/builder.js';
import { decode, lineAt } from '../shared/decode.js';
import { startReading } from '../shared/reading.js';
import type { FileContent, FileGraph, FileNode, ReadOptions } from '../types.js';

/** Items of lists are below headings of any level. */
const HEADING_LEVELS = 6;

/** Reads the headings and lists of a Markdown file as a tree. */
export function readMarkdown(content: FileContent, options?: ReadOptions): FileGraph {
  const reading = startReading('readMarkdown', options);
  // Front matter would be a rule and a heading. Its lines stay, empty, to keep the numbers.
  const text = decode(content, reading).replace(/^---\n(?=[\w-]+:)[^]*?\n---(?=\n|$)/, (matter) =>
    matter.replace(/.+/g, ''),
  );
  // The parser takes quadratic time over such a line, which nobody writes.
  const deep = text.search(/^ *(?:[-*+>] +){200}/m);
  if (deep >= 0)
    reading.fail(lineAt(text, deep), 'the line starts 200 lists or more', 'limit-exceeded');
  const builder = new Builder(reading);
  const add = outliner(builder);
  const warn = (line: number, problem: string, outcome: string): void =>
    reading.note(problem, line, problem, outcome);
  const itemOf = (block: Node | null, line: number): Omit<FileNode, 'id'> => {
    const { label, link, hasImage } = inlinesOf(block);
    if (hasImage) warn(line, 'the outline has images', 'their descriptions stand for them');
    if (link && isSafeLink(link)) return { label, style: { link } };
    if (link)
      warn(
        line,
        'a link is not relative or to http, https, mailto or tel',
        'such links were left out',
      );
    return { label };
  };

  let depth = 0;
  const walker = new Parser().parse(text).walker();
  for (let step = walker.next(); step; step = walker.next()) {
    const { node, entering } = step;
    if (node.type === 'item') depth += entering ? 1 : -1;
    if (!entering || !/^(item|heading|paragraph|code_block|html_block)$/.test(node.type)) continue;
    const line = node.sourcepos[0][0];
    if (node.type === 'item') add(HEADING_LEVELS + depth, itemOf(textBlockOf(node), line), line);
    else if (node.parent?.type === 'item' && textBlockOf(node.parent) === node) continue;
    else if (node.type === 'heading' && depth === 0) add(node.level, itemOf(node, line), line);
    else if (!node.literal?.startsWith('<!--')) {
      warn(line, 'the file has text outside its headings and lists', 'only those are drawn');
    }
  }
  if (builder.nodes.length === 0) {
    reading.fail(undefined, 'the Markdown has no headings, lists or Mermaid diagram to draw');
  }
  return builder.finish('markdown', true, { direction: 'right' });
}

const textBlockOf = ({ firstChild }: Node): Node | null =>
  firstChild?.type === 'paragraph' || firstChild?.type === 'heading' ? firstChild : null;

/** A block's text without its markup, and its first link. */
function inlinesOf(block: Node | null): { label: string; link?: string; hasImage: boolean } {
  let [label, hasImage] = ['', false];
  let link: string | undefined;
  const walker = block?.walker();
  for (let step = walker?.next(); step; step = walker?.next()) {
    const { type, literal, destination } = step.node;
    if (type === 'text' || type === 'code') label += literal;
    else if (type === 'softbreak') label += ' ';
    else if (type === 'linebreak' || (type === 'html_inline' && /^<br\b/i.test(literal ?? '')))
      label += '\n';
    else if (type === 'link') link ??= destination ?? undefined;
    hasImage ||= type === 'image';
  }
  return { label: withBox(label.trim()), link, hasImage };
}
