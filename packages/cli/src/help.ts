import { COMMAND_FLAGS } from './arguments.js';
import { flagName, type Flag } from './flags.js';
import { LAYOUT_FLAGS } from './layout-flags.js';
import { LAYOUTS } from './layouts.js';
import { ROUTER_FLAGS } from './router.js';

const row = (name: string, text: string): string => `  ${`${name} `.padEnd(27)}${text}`;

function flagRows(flags: Record<string, Flag<unknown>>): string {
  const rows = Object.entries(flags).map(([option, { short, placeholder = '', help }]) =>
    row(`${short ? `-${short},` : '   '} --${flagName(option)} ${placeholder}`, help),
  );
  return rows.join('\n');
}

export function helpText(): string {
  const layouts = Object.entries(LAYOUTS).map(([name, { summary }]) => row(name, summary));
  return `Usage: espalier FILE [--layout NAME] [-o OUT] [flags]

Lays out a graph, and writes it as an SVG picture or as a JSON drawing.
FILE is JSON: { nodes, edges }, nested { name, children }, or a stored drawing.
Give - to read standard input.

Layouts:
${layouts.join('\n')}

Flags:
${flagRows(COMMAND_FLAGS)}
${row('-h, --help', 'Shows this help')}
${row('-v, --version', 'Shows the version')}

Layout flags:
${flagRows(LAYOUT_FLAGS)}

Router flags, besides --routing, --corner-radius and --edge-spacing:
${flagRows(ROUTER_FLAGS)}

Examples:
  espalier team.json --layout tree --direction right -o team.svg
  espalier placed.json --layout preset --route -o placed.svg
`;
}
