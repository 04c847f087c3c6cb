// The statements that both kinds of diagram have: classDef, class, style, linkStyle and click.
import type { Css, Diagram } from './diagram.js';
import type { Scanner } from './scanner.js';

/** A keyword that a link or a shape follows is the id of a node. */
const KEYWORD = /(classDef|class|style|linkStyle|click)[ \t]+(?=[^\s=~&<[({:-])/y;
const NAMES = /[^\s,;]+(?:[ \t]*,[ \t]*[^\s,;]+)*/y;
/** A semicolon ends the statement, unless another property follows. */
const PROPERTIES = /[^\n;]*(?:; *[a-z-]+ *:(?!:)[^\n;]*)*/y;

/** Reads such a statement, if one starts here. */
export function readStyling(scanner: Scanner, diagram: Diagram): boolean {
  const keyword = scanner.take(KEYWORD)?.[1];
  if (!keyword) return false;
  const namesHere = (): string[] =>
    (scanner.take(NAMES) ?? scanner.expected('a name'))[0].split(',').map((name) => name.trim());
  const names = namesHere();
  scanner.take(/[ \t]*/y);
  if (keyword === 'click') readClick(names[0], scanner, diagram);
  else if (keyword === 'class') {
    for (const name of namesHere()) for (const id of names) diagram.addClass(id, name);
  } else {
    const css = parseCss(scanner.take(PROPERTIES)?.[0] ?? '');
    const all =
      keyword === 'style'
        ? diagram.styles
        : keyword === 'classDef'
          ? diagram.classStyles
          : diagram.linkStyles;
    for (const name of names) {
      const own = all.get(name) ?? new Map<string, string>();
      for (const [property, value] of css) own.set(property, value);
      all.set(name, own);
    }
  }
  return true;
}

function readClick(id: string, scanner: Scanner, diagram: Diagram): void {
  const { line } = scanner;
  const isCallback = !scanner.take(/href[ \t]*|(?=")/y);
  // A callback is a script of the page, and never runs. Only its tooltip is kept.
  if (isCallback) scanner.take(/(?:call[ \t]+)?[^\s(;]*(?:\([^)\n]*\))?/y);
  const quoted = (): string | undefined => scanner.take(/[ \t]*"([^"]*)"/y)?.[1];
  const link = isCallback ? undefined : quoted();
  diagram.clicks.set(id, { link, tooltip: quoted(), line });
  scanner.take(/[^\n;]*/y);
}

/** Commas part the properties, but also the numbers of a colour or of dashes. */
export function parseCss(text: string): Css {
  const css: Css = new Map();
  const bare = text.split('%%')[0].replace(/^interpolate \w+|!important|\\/g, '');
  for (const property of bare.split(/;|,(?= *[a-zA-Z-]+ *:)/)) {
    const colon = property.indexOf(':');
    if (colon < 0) continue;
    css.set(
      property.slice(0, colon).trim().toLowerCase(),
      property
        .slice(colon + 1)
        .trim()
        .replace(/,$/, ''),
    );
  }
  return css;
}
