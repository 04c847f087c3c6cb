// Expands `<!-- pictures: NAME NAME -->` in a page. Elsewhere than on the site it is only a comment.
import type { MarkdownRenderer } from 'vitepress';
import { draw } from './draw.js';
import type { Row } from './row.js';
import { ROWS } from './rows.js';

/** The names of the rows that a text asks for. */
export const rowsIn = (text: string): string[] =>
  [...text.matchAll(/^<!-- pictures: (.+) -->$/gm)].flatMap(([, names = '']) => names.split(' '));

const escape = (text: string): string => text.replace(/[&<>"]/g, (c) => `&#${c.charCodeAt(0)};`);

function rowHtml({ option, note, pictures }: Row): string {
  const heading = `${option ? `<code>${option}</code>` : ''} ${escape(note ?? '')}`.trim();
  const figures = pictures.map(
    (picture) =>
      `<figure>${draw(picture)}<figcaption>${escape(picture.caption)}</figcaption></figure>`,
  );
  return `<section>${heading && `<header>${heading}</header>`}<div>${figures.join('')}</div></section>`;
}

/** The inside of a block of pictures. */
export function picturesHtml(names: string[]): string {
  const rows = names.map((name) => {
    const row = ROWS[name];
    if (!row) throw new Error(`No row of pictures is named ${name}; see manual/pictures/rows.ts.`);
    return rowHtml(row);
  });
  return rows.join('');
}

export function expandPictures(markdown: MarkdownRenderer): void {
  markdown.core.ruler.push('pictures', ({ tokens }) => {
    for (const token of tokens) {
      const names = token.type === 'html_block' ? rowsIn(token.content) : [];
      if (names.length === 0) continue;
      // As a string, since Vue's compiler refuses the style element of an SVG.
      const html = escape(JSON.stringify(picturesHtml(names)));
      token.content = `<div class="option-pictures" v-html="${html}"></div>\n`;
    }
  });
}
