import { show } from '@espalier/core/internal';
import { bytesOf } from './shared/decode.js';
import type { Reading } from './shared/reading.js';
import type { FileContent, Format } from './types.js';

const ENDINGS: readonly (readonly [RegExp, Format])[] = [
  [/\.(json|jsonl|ndjson|cyjs)$/i, 'json'],
  [/\.(csv|tsv|tab)$/i, 'csv'],
  [/\.(dot|gv)$/i, 'dot'],
  [/\.graphml$/i, 'graphml'],
  [/\.gexf$/i, 'gexf'],
];

/** How much of a file is looked at. */
const START = 65_536;

/** The format that a name's ending tells, if it does. */
export function formatOfName(fileName: string): Format | undefined {
  return ENDINGS.find(([ending]) => ending.test(fileName.trim()))?.[1];
}

/** Every format but CSV has a mark near its start. */
export function formatOfContent(content: FileContent, reading: Reading): Format {
  const text = startOf(content)
    .replace(/^\ufeff?```\w*/, '')
    .trimStart();
  // A table may start with a header such as [Source].
  if (/^(\{|\[\s*([[\]{"\d-]|null|true|false|$))/.test(text)) return 'json';
  if (text.startsWith('<')) {
    const root = /<(?:[\w.-]+:)?([A-Za-z_][\w.-]*)/.exec(
      text.replace(/<!--[^]*?(-->|$)/g, ''),
    )?.[1];
    const name = root?.toLowerCase();
    if (name === 'graphml' || name === 'gexf') return name;
    if (root || /^<[?!]/.test(text)) {
      const found = root ? `its root is ${show(root)}` : 'no root is near its start';
      reading.fail(undefined, `the file is XML, but ${found}; give GraphML or GEXF`);
    }
  }
  const code = text.replace(/"[^"]*"|(\/\*[^]*?(?:\*\/|$)|(?:\/\/|#)[^\n\r]*)/g, (_, comment) =>
    comment ? ' ' : '""',
  );
  const isDot = /^\s*(strict\s+)?(digraph(?![\w,;])|graph\b[^,;{]*\{)/i.test(code);
  return isDot ? 'dot' : 'csv';
}

/** The marks are all ASCII, which without its zero bytes is the same in every encoding. */
function startOf(content: FileContent): string {
  if (typeof content === 'string') return content.slice(0, START);
  let text = '';
  for (const byte of bytesOf(content).subarray(0, START)) {
    if (byte !== 0) text += String.fromCharCode(byte);
  }
  return text.replace(/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)+/, '');
}
