import { COMMON, LAYOUTS, type LayoutName } from '@espalier/layouts';
import { COMMAND_FLAGS } from './arguments.js';
import { flagName, type Flag } from './flags.js';
import { INPUT_FLAGS } from './input.js';
import { LAYOUT_FLAGS, type LayoutFlags, type LayoutChoice } from './layout-flags.js';
import { LOOK_FLAGS } from './look-flags.js';
import { ROUTER_FLAGS } from './router.js';

const WIDTH = 80;

/** Breaks the text at spaces, and starts each line but the first at the indent. */
function wrap(text: string, indent: number): string {
  const lines = text.match(new RegExp(`\\S.{0,${WIDTH - indent - 1}}(?= |$)|\\S+`, 'g')) ?? [];
  return lines.join(`\n${' '.repeat(indent)}`);
}

function row(name: string, text: string): string {
  const gap = name.length > 26 ? `\n${' '.repeat(29)}` : '';
  return `  ${name.padEnd(27)}${gap}${wrap(text, 29)}`;
}

function flagRows(flags: Record<string, Flag<unknown>>): string {
  const rows = Object.entries(flags).map(([option, { short, placeholder = '', help }]) =>
    row(`${short ? `-${short}, ` : ''}--${flagName(option)} ${placeholder}`.trimEnd(), help),
  );
  return rows.join('\n');
}

const layoutRows = (options: readonly (keyof LayoutFlags)[]): string =>
  flagRows(Object.fromEntries(options.map((option) => [option, LAYOUT_FLAGS[option]])));

export const helpText = (): string => `Usage: espalier FILE [-o OUT] [--layout NAME] [flags]

Draws a graph from JSON, CSV, Excel, DOT, Mermaid and more; - reads standard input.

  espalier staff.csv -o staff.html
  espalier build.dot --layout layered --direction right -o build.png

${flagRows(COMMAND_FLAGS)}
${row('-h, --help', "With --layout, lists that layout's flags")}
${row('-v, --version', 'Shows the version')}

Reading:
${flagRows(INPUT_FLAGS)}

Layouts:
  ${wrap(Object.keys(LAYOUTS).join(', '), 2)}
`;

export function layoutHelpText(name: LayoutName): string {
  const { summary, flags }: LayoutChoice = LAYOUTS[name];
  const common: readonly string[] = COMMON;
  return `Usage: espalier FILE --layout ${name} [-o OUT] [flags]

${summary}.

Its flags:
${layoutRows(flags.filter((option) => !common.includes(option)))}

Flags of every layout:
${layoutRows(COMMON)}
${flagRows(LOOK_FLAGS)}

The router's flags, besides --routing, --corner-radius and --edge-spacing:
${flagRows(ROUTER_FLAGS)}
`;
}
