import { extname } from 'node:path';
import { parseArgs } from 'node:util';
import { nearestName, show } from '@espalier/core/toolkit';
import { UsageError } from './errors.js';
import { choiceFlag, flagName, textFlag, type Flag, type Values } from './flags.js';
import { LAYOUT_FLAGS, type LayoutFlags } from './layout-flags.js';
import { LAYOUTS, type LayoutName } from './layouts.js';
import { ROUTER_FLAGS, type RouterFlags } from './router.js';

const FORMATS = ['svg', 'json'] as const;

export const COMMAND_FLAGS = {
  output: { ...textFlag('OUT', 'The file to write. Default: standard output'), short: 'o' },
  format: choiceFlag(FORMATS, 'by the extension of OUT, else svg'),
  layout: {
    ...choiceFlag(Object.keys(LAYOUTS) as LayoutName[], 'tree, or preset for a stored drawing'),
    short: 'l',
  },
  theme: choiceFlag(['light', 'dark'], 'light'),
  title: textFlag('TEXT', "The picture's name, for screen readers and browser tabs"),
};

/** What to draw, how, and where to. */
export interface Request extends Values<typeof COMMAND_FLAGS> {
  /** A path, or `-` for standard input. */
  file: string;
  format: (typeof FORMATS)[number];
  layoutFlags: LayoutFlags;
  routerFlags: RouterFlags;
}

const FLAGS: Record<string, Flag<unknown>> = { ...COMMAND_FLAGS, ...LAYOUT_FLAGS, ...ROUTER_FLAGS };

/** Reads the command line. Throws a `UsageError` that names the flag and the remedy. */
export function readArguments(args: readonly string[]): Request | 'help' | 'version' {
  const options = Object.fromEntries(
    Object.entries(FLAGS).map(([option, { short, placeholder }]) => [
      flagName(option),
      { type: placeholder ? ('string' as const) : ('boolean' as const), ...(short && { short }) },
    ]),
  );
  // Not strict, because its own messages run over several lines and suggest no names.
  const { values, positionals, tokens } = parseArgs({
    args: [...args],
    options: {
      ...options,
      help: { type: 'boolean', short: 'h' },
      version: { type: 'boolean', short: 'v' },
    },
    strict: false,
    tokens: true,
  });
  if (values.help) return 'help';
  if (values.version) return 'version';

  const command: Record<string, unknown> = {};
  const layoutFlags: Record<string, unknown> = {};
  const routerFlags: Record<string, unknown> = {};
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    const [option, flag] = Object.entries(FLAGS).find(([key]) => flagName(key) === name) ?? [];
    if (!option || !flag) throw unknownFlag(rawName, [...Object.keys(options), 'help', 'version']);
    if (!flag.placeholder) {
      if (inlineValue) throw new UsageError(`${rawName} takes no value; give it alone.`);
    } else if (!value || (!inlineValue && /^-[-a-z]/i.test(value))) {
      throw new UsageError(`${rawName} needs a value: ${rawName} ${flag.placeholder}.`);
    }
    const given =
      option in LAYOUT_FLAGS ? layoutFlags : option in ROUTER_FLAGS ? routerFlags : command;
    given[option] = flag.read(value ?? '', rawName);
  }
  return requestOf(positionals, command, { layoutFlags, routerFlags });
}

function unknownFlag(typed: string, names: readonly string[]): UsageError {
  const nearest = typed.startsWith('--') && nearestName(typed.slice(2), names);
  const remedy = nearest ? `did you mean --${nearest}?` : 'see espalier --help.';
  return new UsageError(`There is no flag ${typed}; ${remedy}`);
}

function requestOf(
  [file, extra]: readonly string[],
  given: Values<typeof COMMAND_FLAGS>,
  flags: Pick<Request, 'layoutFlags' | 'routerFlags'>,
): Request {
  if (file === undefined) throw new UsageError('Give a file to draw; see espalier --help.');
  if (extra !== undefined) {
    throw new UsageError(`${show(extra)} is a second file; give one, and the output after -o.`);
  }
  const output = given.output === '-' ? undefined : given.output;
  const extension = output === undefined ? 'svg' : extname(output).slice(1).toLowerCase();
  const format = given.format ?? FORMATS.find((name) => name === extension);
  if (!format) {
    throw new UsageError(`Cannot tell what to write to ${output}; end its name in .svg or .json.`);
  }
  for (const name of ['theme', 'title'] as const) {
    if (format === 'json' && given[name] !== undefined) {
      throw new UsageError(`--${name} applies only to SVG; leave it out, or write an SVG.`);
    }
  }
  return { ...given, file, output, format, ...flags };
}
