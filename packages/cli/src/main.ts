import { version } from '../package.json';
import { readArguments, type Request } from './arguments.js';
import { draw } from './draw.js';
import { reasonOf, UsageError } from './errors.js';
import { isSameFile } from './files.js';
import { helpText, layoutHelpText } from './help.js';
import { createReporter, print, type Streams } from './terminal.js';
import { watch } from './watch.js';

export type { Streams };

/**
 * Runs the command and gives its exit code: 0, or 1 for a file that cannot be read, drawn or
 * written, or 2 for a wrong command line. `streams` are those of the process by default, and
 * `signal` ends `--watch`.
 */
export async function main(
  args: readonly string[],
  streams: Streams = process,
  signal?: AbortSignal,
): Promise<number> {
  // Nobody is left to tell that the messages' reader has gone.
  streams.stderr.on('error', () => undefined);
  try {
    const request = readArguments(args, args.length > 0 && !streams.stdin.isTTY);
    if (request === 'version') await print(streams.stdout, `${version}\n`);
    else if ('helpOn' in request) {
      await print(streams.stdout, request.helpOn ? layoutHelpText(request.helpOn) : helpText());
    } else await carryOut(request, streams, signal);
    return 0;
  } catch (error) {
    createReporter(streams).warn(`espalier: ${reasonOf(error)}`);
    return error instanceof UsageError ? 2 : 1;
  }
}

async function carryOut(request: Request, streams: Streams, signal?: AbortSignal): Promise<void> {
  const { file, output, format, inputFlags, layoutFlags } = request;
  if (format === 'png' && output === undefined && streams.stdout.isTTY) {
    throw new UsageError('A terminal cannot show a PNG; name a file after -o, or pipe the output.');
  }
  const inputs = [file, inputFlags.nodes].filter((path) => path !== undefined);
  for (const input of inputs) {
    if (output === undefined || !(await isSameFile(input, output))) continue;
    throw new UsageError(`${output} is the input file; give the output another name.`);
  }
  const reporter = createReporter(streams, request.quiet);
  if (!request.watch) return draw(request, streams, reporter);

  // A drawing that is its own `--previous` would set itself off for ever.
  const { previous } = layoutFlags;
  if (previous && output && !(await isSameFile(previous, output))) inputs.push(previous);
  let isFirst = true;
  const redraw = async (): Promise<void> => {
    await draw(request, streams, reporter).catch((error: unknown) => {
      // Later, it is an edit that has made a flag wrong, and the next one may put that right.
      if (isFirst && error instanceof UsageError) throw error;
      reporter.warn(`espalier: ${reasonOf(error)}`);
    });
    if (isFirst) reporter.tell(`Watching ${inputs.join(' and ')}; Ctrl-C stops.`);
    isFirst = false;
  };
  await watch(inputs, redraw, signal);
}
