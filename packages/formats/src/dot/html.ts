import { MOST_FIELD_DEPTH, type Field } from './fields.js';

/** An HTML-like label, without its fonts and rules. */
export interface Html {
  field: Field;
  /** The attributes of its outermost table, by lower-case name, if it has one. */
  table?: Map<string, string>;
}

function attributesOf(tag: string): Map<string, string> {
  const pairs = tag.matchAll(/\s(\w+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/g);
  return new Map(Array.from(pairs, ([, name, a, b, c]) => [name.toLowerCase(), a ?? b ?? c]));
}

/** Reads the tables, rows, cells and line breaks. Tags need not match; no text is ever lost. */
export function parseHtml(label: string, decode: (text: string) => string): Html {
  const open = [{ parts: [] as Field[], isRow: false }];
  const html: Html = { field: open[0] };
  let [text, tooDeep] = ['', 0];
  const endText = (): void => {
    const lines = text.split('\n').map((line) => decode(line.replace(/ +/g, ' ').trim()));
    if (text.trim()) open[open.length - 1].parts.push({ text: lines.join('\n').trimEnd() });
    text = '';
  };
  const close = (): void => {
    const { parts } = open[open.length - 1];
    if (parts.length === 0) parts.push({ text: '' });
    open.pop();
  };
  const tokens = /<!--|<(\/?)(\w+)(?:[\s/][^<>]*)?>|[^<]+|</g;
  for (let match; (match = tokens.exec(label));) {
    const [token, slash, name = ''] = match;
    const tag = name.toLowerCase();
    if (token === '<!--') {
      const end = label.indexOf('-->', match.index);
      tokens.lastIndex = end < 0 ? label.length : end + 3;
    } else if (!tag) text += token.replace(/[\t\n]/g, ' ');
    else if (tag === 'br' && !slash) text += '\n';
    else if (tag === 'table' || tag === 'tr' || tag === 'td') {
      endText();
      if (slash) {
        if (tooDeep > 0) tooDeep--;
        else if (open.length > 1) close();
      } else if (open.length > MOST_FIELD_DEPTH) tooDeep++;
      else {
        const attributes = attributesOf(token);
        const field = { parts: [], isRow: tag === 'tr', port: attributes.get('port') };
        if (tag === 'table') html.table ??= attributes;
        open[open.length - 1].parts.push(field);
        open.push(field);
        if (token.endsWith('/>')) close();
      }
    }
  }
  endText();
  while (open.length > 0) close();
  return html;
}
