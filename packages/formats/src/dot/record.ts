import { MOST_FIELD_DEPTH, type Field } from './fields.js';

/**
 * Reads a record label such as `<in> a | { b | c }`, in which each pair of braces turns the
 * direction. Gives nothing if its brackets do not match. `resolve` turns escapes into text.
 */
export function parseRecord(
  label: string,
  isRow: boolean,
  resolve: (text: string) => string,
): Field | undefined {
  const open = [{ parts: [] as Field[], isRow }];
  let [text, port, inner]: [string, string?, Field?] = [''];
  let portStart = -1;
  const endField = (): void => {
    const lines = resolve(text.replace(/\s+/g, ' ')).split('\n');
    const cell = lines.map((line) => line.trim()).join('\n');
    const parts = open[open.length - 1].parts;
    if (inner) parts.push(inner);
    if (!inner || cell || port) parts.push({ text: cell.replace(/^\n+/, '').trimEnd(), port });
    [text, port, inner] = ['', undefined, undefined];
  };
  for (const [token] of label.matchAll(/\\[^]?|[{}|<>]|[^\\{}|<>]+/g)) {
    if (portStart >= 0 && '{}|<'.includes(token)) return undefined;
    if (token === '<') portStart = text.length;
    else if (token === '>') {
      if (portStart < 0) return undefined;
      [port, text, portStart] = [text.slice(portStart).trim(), text.slice(0, portStart), -1];
    } else if (token === '|') endField();
    else if (token === '{') {
      if (open.length > MOST_FIELD_DEPTH || inner || text.trim()) return undefined;
      open.push({ parts: [], isRow: !open[open.length - 1].isRow });
    } else if (token === '}') {
      if (open.length === 1) return undefined;
      endField();
      inner = open.pop();
    } else text += token;
  }
  if (open.length > 1 || portStart >= 0) return undefined;
  endField();
  return open[0];
}
