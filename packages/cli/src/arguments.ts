import { extname } from 'node:path';
import { parseArgs } from 'node:util';
import { nearestName, show } from '@espalier/core/internal';
import { LAYOUTS, type LayoutName } from '@espalier/layouts';
import { UsageError } from './errors.js';
import {
  choiceFlag,
  flagName,
  numberFlag,
  switchFlag,
  textFlag,
  type Flag,
  type Values,
} from './flags.js';
import { INPUT_FLAGS, type InputFlags } from './input.js';
import { LAYOUT_FLAGS, type LayoutFlags } from './layout-flags.js';
import { LOOK_FLAGS, type LookFlags } from './look-flags.js';
import { ROUTER_FLAGS, type RouterFlags } from './router.js';

const FORMATS = ['svg', 'png', 'html', 'json'] as const;

export const COMMAND_FLAGS = {
  output: { ...textFlag('OUT', 'The file to write. Default: standard output'), short: 'o' },
  format: choiceFlag(FORMATS, 'by the name of OUT, else svg'),
  layout: {
    ...choiceFlag(Object.keys(LAYOUTS) as LayoutName[], ''),
    help: 'Default: one that fits the graph',
    short: 'l',
  },
  theme: choiceFlag(['light', 'dark'], 'light'),
  caption: textFlag('TEXT', "A title that is drawn. Default: the file's"),
  title: textFlag('TEXT', 'For screen readers and browser tabs'),
  scale: numberFlag('Enlarges a PNG. Default: 2'),
  watch: { ...switchFlag('Draws again whenever the input changes'), short: 'w' },
  quiet: { ...switchFlag('Prints only warnings and errors'), short: 'q' },
};

/** The outputs that a flag has a bearing on, where that is not all of them. */
const APPLIES_TO = { theme: ['svg', 'png', 'html'], title: ['svg', 'html'], scale: ['png'] };

/** What to draw, how, and where to. */
export interface Request extends Values<typeof COMMAND_FLAGS> {
  /** A path, or `-` for standard input. */
  file: string;
  format: (typeof FORMATS)[number];
  inputFlags: InputFlags;
  lookFlags: LookFlags;
  layoutFlags: LayoutFlags;
  routerFlags: RouterFlags;
}

const TABLES = {
  command: COMMAND_FLAGS,
  inputFlags: INPUT_FLAGS,
  lookFlags: LOOK_FLAGS,
  layoutFlags: LAYOUT_FLAGS,
  routerFlags: ROUTER_FLAGS,
};
type Given = { [Table in keyof typeof TABLES]: Values<(typeof TABLES)[Table]> };

/** Every flag, by the name that is typed. */
const FLAGS = new Map(
  Object.entries(TABLES).flatMap(([table, flags]) =>
    Object.entries<Flag<unknown>>(flags).map(
      ([option, flag]) =>
        [flagName(option), { table: table as keyof Given, option, flag }] as const,
    ),
  ),
);

/**
 * Reads the command line. With no file it is standard input that is read, if something is piped in.
 * Throws a `UsageError` that names the flag and the remedy.
 */
export function readArguments(
  args: readonly string[],
  isPiped: boolean,
): Request | { helpOn: LayoutName | undefined } | 'version' {
  const options = Object.fromEntries(
    Array.from(FLAGS, ([name, { flag }]) => [
      name,
      {
        type: flag.placeholder ? ('string' as const) : ('boolean' as const),
        ...(flag.short && { short: flag.short }),
      },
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
  if (values.help) {
    const { layout }: Record<string, unknown> = values;
    const isNamed = typeof layout === 'string';
    return { helpOn: isNamed ? COMMAND_FLAGS.layout.read(layout, '--layout') : undefined };
  }
  if (values.version) return 'version';

  const given: Given = {
    command: {},
    inputFlags: {},
    lookFlags: {},
    layoutFlags: {},
    routerFlags: {},
  };
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    const { table, option, flag } = FLAGS.get(name) ?? refuseFlag(rawName);
    if (!flag.placeholder) {
      if (inlineValue) throw new UsageError(`${rawName} takes no value; give it alone.`);
    } else if (!value || (!inlineValue && /^-[-a-z]/i.test(value))) {
      throw new UsageError(`${rawName} needs a value: ${rawName} ${flag.placeholder}.`);
    }
    const own: Record<string, unknown> = given[table];
    const read = flag.read(value ?? '', rawName);
    own[option] = flag.repeats ? [own[option] ?? [], read].flat() : read;
  }
  const [file = isPiped ? '-' : undefined, extra] = positionals;
  if (file === undefined) throw new UsageError('Give a file to draw; see espalier --help.');
  if (extra !== undefined) {
    throw new UsageError(
      `${show(extra)} is a second file; give the output after -o, or a file of nodes after --nodes.`,
    );
  }
  return requestOf(file, given);
}

function refuseFlag(typed: string): never {
  const names = [...FLAGS.keys(), 'help', 'version'];
  const nearest = typed.startsWith('--') && nearestName(flagName(typed.slice(2)), names);
  const remedy = nearest ? `did you mean --${nearest}?` : 'see espalier --help.';
  throw new UsageError(`There is no flag ${typed}; ${remedy}`);
}

function requestOf(file: string, { command, ...flags }: Given): Request {
  const output = command.output === '-' ? undefined : command.output;
  const extension = output === undefined ? 'svg' : extname(output).slice(1).toLowerCase();
  const named = FORMATS.find((name) => name === (extension === 'htm' ? 'html' : extension));
  const format = command.format ?? named;
  if (!format) {
    throw new UsageError(
      `Cannot tell what to write to ${output}; end its name in .svg, .png, .html or .json.`,
    );
  }
  for (const [name, formats] of Object.entries(APPLIES_TO)) {
    if (!(name in command) || formats.includes(format)) continue;
    const list = formats.join(', ').toUpperCase();
    throw new UsageError(`--${name} applies only to ${list}; leave it out, or change the output.`);
  }
  if (command.scale !== undefined && command.scale <= 0) {
    throw new UsageError(`--scale is ${command.scale}; give a number above 0.`);
  }
  if (command.watch && (file === '-' || output === undefined)) {
    throw new UsageError('--watch needs a file to read, and one to write after -o.');
  }
  return { ...command, file, output, format, ...flags };
}
