import { reasonOf } from './errors.js';

/** JSON starts with an ASCII character, so UTF-16 shows by a zero byte even with no order mark. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return 'utf-8';
}

function placeOf(text: string, position: number): string {
  const lines = text.slice(0, position).split(/\r\n?|\n/);
  return `line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`;
}

function decode(bytes: Uint8Array): string {
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) {
    throw new Error('The file is compressed; unpack it with gunzip first.');
  }
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    if (!(cause instanceof TypeError)) throw cause;
    // A legacy code page cannot be told from its bytes, and a wrong guess would garble names.
    const text = new TextDecoder(encoding).decode(bytes);
    const place = placeOf(text, text.indexOf('\ufffd'));
    const problem = `The text at ${place} is not ${encoding.toUpperCase()}`;
    throw new Error(`${problem}; save the file as UTF-8.`, { cause });
  }
}

/** Parses JSON in UTF-8 or UTF-16, with or without a byte-order mark. */
export function parseJson(bytes: Uint8Array): unknown {
  const text = decode(bytes);
  if (text.trim() === '') throw new Error('The file is empty.');
  try {
    return JSON.parse(text);
  } catch (cause) {
    const reason = reasonOf(cause).replace(
      /(?: in JSON)? at position (\d+).*| is not valid JSON$/,
      (_, position?: string) => (position ? ` at ${placeOf(text, Number(position))}` : ''),
    );
    throw new Error(`The file is not valid JSON: ${reason}.`, { cause });
  }
}
