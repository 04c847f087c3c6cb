// Splits DOT text into tokens.

const KEYWORDS = ['node', 'edge', 'graph', 'digraph', 'subgraph', 'strict'] as const;

/** `'unclosed'` is an HTML string with no end, and `'other'` is text that starts no token. */
export type Token =
  | (typeof KEYWORDS)[number]
  | ('name' | 'number' | 'string' | 'html' | 'unclosed' | 'other' | 'end')
  | ('{' | '}' | '[' | ']' | '=' | ',' | ';' | ':' | '+' | '->' | '--');

const NUMBER = /-?(?:\d+\.?\d*|\.\d+)/y;

const isDigit = (code: number): boolean => code >= 48 && code <= 57;

/** ASCII's letters, `_` and `$`, and everything beyond ASCII. */
const isLetter = (code: number): boolean =>
  ((code | 32) >= 97 && (code | 32) <= 122) || code === 95 || code === 36 || code > 127;

/** Holds one token at a time, which is all the look-ahead that the grammar needs. */
export class Lexer {
  token: Token = 'end';
  start = 0;
  end = 0;
  /** The text of a name, keyword or number, or what is between a string's delimiters. */
  word = '';
  readonly #text: string;

  constructor(text: string) {
    this.#text = text;
    this.next();
  }

  next(): void {
    this.start = this.#skipSpace(this.end);
    this.end = this.start + 1;
    this.token = this.#scan();
  }

  #skipSpace(from: number): number {
    const text = this.#text;
    let at = from;
    while (at < text.length) {
      const character = text[at];
      if (character === ' ' || character === '\n' || character === '\t') at++;
      else if (character === '#' || (character === '/' && text[at + 1] === '/')) {
        at = text.indexOf('\n', at) + 1 || text.length;
      } else if (character === '/' && text[at + 1] === '*') {
        const close = text.indexOf('*/', at + 2);
        if (close < 0) break;
        at = close + 2;
      } else break;
    }
    return at;
  }

  #scan(): Token {
    const text = this.#text;
    const start = this.start;
    if (start >= text.length) return 'end';
    if (isLetter(text.charCodeAt(start))) return this.#scanName();
    const character = text[start];
    switch (character) {
      case '{':
      case '}':
      case '[':
      case ']':
      case '=':
      case ',':
      case ';':
      case ':':
      case '+':
        return character;
      case '"':
        return this.#scanString();
      case '<':
        return this.#scanHtml();
    }
    if (character === '-' && (text[start + 1] === '>' || text[start + 1] === '-')) {
      return text[this.end++] === '>' ? '->' : '--';
    }
    NUMBER.lastIndex = start;
    if (!NUMBER.test(text)) return 'other';
    this.word = text.slice(start, (this.end = NUMBER.lastIndex));
    return 'number';
  }

  #scanName(): Token {
    const text = this.#text;
    const start = this.start;
    let [end, hasDigit] = [start + 1, false];
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (isDigit(code)) hasDigit = true;
      else if (!isLetter(code)) break;
    }
    this.word = text.slice(start, (this.end = end));
    if (hasDigit || end - start < 4 || end - start > 8) return 'name';
    const lower = this.word.toLowerCase();
    return KEYWORDS.find((keyword) => keyword === lower) ?? 'name';
  }

  #scanString(): Token {
    const text = this.#text;
    const start = this.start;
    let [at, hasEscape] = [start + 1, false];
    for (; at < text.length && text[at] !== '"'; at++) {
      if (text[at] !== '\\') continue;
      hasEscape = true;
      at++;
    }
    if (at >= text.length) return 'other';
    this.end = at + 1;
    this.word = text.slice(start + 1, at);
    // Other escapes mean something only in a label, so they stay.
    if (hasEscape) this.word = this.word.replace(/\\(")|\\\n|(\\\\)/g, '$1$2');
    return 'string';
  }

  #scanHtml(): Token {
    const text = this.#text;
    const start = this.start;
    let [at, depth] = [start + 1, 1];
    for (; depth > 0 && at < text.length; at++) depth += +(text[at] === '<') - +(text[at] === '>');
    this.word = text.slice(start + 1, (this.end = at) - 1);
    return depth > 0 ? 'unclosed' : 'html';
  }
}

/** The encoding that the `charset` attribute names. */
export function declaredCharset(text: string): string | undefined {
  const last = text.lastIndexOf('charset');
  const attribute = /charset\s*=\s*"?([\w-]+)/y;
  for (const lexer = new Lexer(text); lexer.start <= last; lexer.next()) {
    // A string or a comment that is never closed would be searched for its end again and again.
    if (lexer.token === 'other' && /["/]/.test(text[lexer.start])) break;
    attribute.lastIndex = lexer.start;
    const name = attribute.exec(text)?.[1];
    if (name) return name.replace(/^(latin|big)-/i, '$1');
  }
  return undefined;
}
