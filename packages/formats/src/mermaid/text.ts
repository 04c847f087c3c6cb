// From a label as written, with its HTML, Markdown and entities, to runs of text.
import { measureText, type TextRun, type TextStyle } from '@espalier/core/scene';
import { withEntities } from '../shared/entities.js';
import type { Reading } from '../shared/reading.js';
import { looksOf } from './css.js';
import { parseCss } from './styling.js';

const TAGS: readonly (readonly [RegExp, TextStyle])[] = [
  [/^(b|strong|h\d|th)$/, { bold: true }],
  [/^(i|em)$/, { italic: true }],
  [/^(u|ins)$/, { underline: true }],
  [/^(s|del|strike)$/, { strikethrough: true }],
  [/^sub$/, { script: 'sub' }],
  [/^sup$/, { script: 'super' }],
  [/^(code|tt|kbd|pre)$/, { monospace: true }],
  [/^small$/, { fontSize: 11 }],
  [/^big$/, { fontSize: 16 }],
];

/** Anything else in angle brackets, such as `List<String>`, is text. */
const TAG =
  /<(\/?)(b|strong|h[1-6r]|i|em|u|ins|s|del|strike|su[bp]|code|tt|kbd|pre|small|big|br|p|div|span|font|center|a|img|[ou]l|li|table|tbody|t[rdh])(?=[\s/>])([^<>]*)>/gi;
const BLOCK = /^(h.|p|div|center|[ou]l|li|table|tr)$/;
/** Markup nests no deeper than this, and further tags are passed over. */
const MOST_OPEN = 32;

export const textOf = (runs: readonly TextRun[]): string => runs.map(({ text }) => text).join('');

export const isStyled = (runs: readonly TextRun[]): boolean =>
  runs.some((run) => Object.keys(run).length > 1);

export function runsOf(written: string, reading: Reading, line: number): TextRun[] {
  const warnOfPicture = (): string => {
    reading.note('picture', line, 'the diagram has icons or images', 'they are not drawn');
    return '';
  };
  if (/\$\$[^$]+\$\$/.test(written))
    reading.note('formula', line, 'the diagram has formulas', 'they are drawn as typed');
  const html = withEmphasis(written)
    .replace(/\bfa[bklrs]?:fa-[\w-]+/g, warnOfPicture)
    .replace(/\\n|\n/g, '<br>');

  const runs: TextRun[] = [];
  const open: { name: string; style: TextStyle }[] = [];
  /** What is owed before the next text. Space at the ends of lines is dropped, as in HTML. */
  let gap = '';
  const add = (source: string): void => {
    const spaced = source.replace(/[ \t]+/g, ' ');
    const words = spaced.replace(/^ | $/g, '');
    if (spaced[0] === ' ') gap ||= ' ';
    if (!words) return;
    const text = withEntities(words.replace(/&?#(\w+);/g, asEntity));
    runs.push({ ...open.at(-1)?.style, text: (runs.length > 0 ? gap : '') + text });
    gap = spaced.endsWith(' ') ? ' ' : '';
  };
  let at = 0;
  for (const { 0: whole, 1: slash, 2: tag, 3: attributes, index } of html.matchAll(TAG)) {
    add(html.slice(at, index));
    at = index + whole.length;
    const name = tag.toLowerCase();
    if (name === 'br') gap = gap === ' ' ? '\n' : `${gap}\n`;
    else if (name === 'img') warnOfPicture();
    else if (BLOCK.test(name) && gap.length < 2) gap = '\n';
    else if (name === 'td' || name === 'th') gap ||= ' ';
    if (name === 'a' && !slash)
      reading.note(
        'anchor',
        line,
        'a label has a link in it',
        'only its text is drawn, so use "click"',
      );
    if (/^(br|hr|img)$/.test(name)) continue;
    if (slash) {
      const opened = open.findLastIndex((element) => element.name === name);
      if (opened >= 0) open.length = opened;
    } else if (open.length < MOST_OPEN) {
      open.push({
        name,
        style: { ...open.at(-1)?.style, ...styleOf(name, attributes, reading, line) },
      });
      if (name === 'li') add('• ');
    }
  }
  add(html.slice(at));
  return runs;
}

/** Mermaid writes `#quot;` and `#9829;`. What is no entity stays as it is. */
function asEntity(whole: string, name: string): string {
  const entity = /^\d+$/.test(name) ? `&#${name};` : `&${name};`;
  return whole[0] === '&' || withEntities(entity) === entity ? whole : entity;
}

/** Markdown's emphasis as tags. Outside backticks only `**` counts, as `*` and `_` are common in code. */
function withEmphasis(text: string): string {
  const isMarkdown = text.length > 1 && text.startsWith('`') && text.endsWith('`');
  const bold = (isMarkdown ? text.slice(1, -1) : text)
    .replace(/\*\*\*([^\s*][^*]*)\*\*\*/g, '<b><i>$1</i></b>')
    .replace(/(?<![\w/])\*\*([^\s*/](?:[^*]|\*(?!\*)){0,2000})\*\*/g, '<b>$1</b>');
  if (!isMarkdown) return bold;
  return bold
    .replace(/\b__([^\s_][^_]*)__\b/g, '<b>$1</b>')
    .replace(/\*([^\s*][^*]*)\*|\b_([^\s_][^_]*)_\b/g, '<i>$1$2</i>');
}

function styleOf(name: string, attributes: string, reading: Reading, line: number): TextStyle {
  const [, , inline = ''] = /\bstyle *= *(["'])(.*?)\1/.exec(attributes) ?? [];
  const css = parseCss(inline);
  const color = name === 'font' ? /\bcolor *= *["']?([#\w]+)/.exec(attributes)?.[1] : undefined;
  if (color) css.set('color', color);
  const {
    style: { textColor, fontSize },
    text,
  } = looksOf([css], reading, line);
  const own = TAGS.find(([names]) => names.test(name))?.[1];
  return { ...own, ...text, ...(textColor && { textColor }), ...(fontSize && { fontSize }) };
}

/** The same runs with line breaks in place of some spaces, as a table does not wrap its text. */
export function wrapped(runs: readonly TextRun[], width: number, fontSize: number): TextRun[] {
  let used = 0;
  return runs.map((run) => {
    const font = { size: run.fontSize ?? fontSize, lineHeight: 0, bold: run.bold };
    const text = run.text.replace(/\n| ?[^ \n]+/g, (word) => {
      const needed = measureText(word, font).width;
      const breaks = word[0] === ' ' && used > 0 && used + needed > width;
      used = word === '\n' ? 0 : needed + (breaks ? 0 : used);
      return breaks ? `\n${word.slice(1)}` : word;
    });
    return { ...run, text };
  });
}
