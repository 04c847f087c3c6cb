import { numberOf } from '../shared/values.js';

/** A value as its declared type. One that does not fit it stays text. */
export function typedValue(text: string, type = 'string'): unknown {
  if (!type.startsWith('list')) return singleValue(text, type);
  const items = splitList(text.trim());
  return type === 'liststring' ? items : items.map((item) => singleValue(item, type.slice(4)));
}

function singleValue(text: string, type: string): unknown {
  const trimmed = text.trim();
  if (type === 'boolean' && /^(true|false|1|0)$/i.test(trimmed)) return /^[t1]/i.test(trimmed);
  if (!/^(int|integer|long|short|byte|float|double)$/.test(type)) return trimmed;
  const number = numberOf(trimmed);
  const losesDigits = type === 'long' && !Number.isSafeInteger(number);
  return number === undefined || losesDigits ? trimmed : number;
}

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' };

/** GEXF 1.3 writes `[a, "b, c"]`, and earlier versions `a|b`. */
function splitList(text: string): string[] {
  if (!text.startsWith('[') || !text.endsWith(']'))
    return text ? text.split(/[|,;]/).map((item) => item.trim()) : [];
  const items: string[] = [];
  let [item, quote] = ['', ''];
  for (let at = 1; at < text.length - 1; at++) {
    const letter = text[at];
    if (quote && letter === '\\') item += ESCAPES[text[++at]] ?? text[at];
    else if (letter === quote) quote = '';
    else if (quote) item += letter;
    else if (letter === ',') {
      items.push(item);
      item = '';
    } else if (item === '' && (letter === '"' || letter === "'")) quote = letter;
    else if (item !== '' || letter !== ' ') item += letter;
  }
  return items.length > 0 || item ? [...items, item] : [];
}
