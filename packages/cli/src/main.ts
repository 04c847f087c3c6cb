import { readFile } from 'node:fs/promises';
import type { Readable, Writable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { LayoutError, type Drawing } from '@espalier/core';
import { renderSvg } from '@espalier/render-svg';
import { readArguments, type Request } from './arguments.js';
import { reasonOf, UsageError } from './errors.js';
import { isSameFile, writeAtomically } from './files.js';
import { graphOf } from './graph.js';
import { helpText } from './help.js';
import { parseJson } from './json.js';
import { layOut } from './lay-out.js';

/** The standard streams of a run. */
export interface Streams {
  stdin: Readable;
  stdout: Writable;
  stderr: Writable;
}

/**
 * Runs the command and gives its exit code: 0, or 1 for a file that cannot be read, drawn or
 * written, or 2 for a wrong command line. `streams` are those of the process by default.
 */
export async function main(args: readonly string[], streams: Streams = process): Promise<number> {
  try {
    const request = readArguments(args);
    if (request === 'help') await print(streams.stdout, helpText());
    else if (request === 'version') await print(streams.stdout, `${await version()}\n`);
    else await draw(request, streams);
    return 0;
  } catch (error) {
    tell(streams, `espalier: ${reasonOf(error)}`);
    return error instanceof UsageError ? 2 : 1;
  }
}

async function draw(request: Request, streams: Streams): Promise<void> {
  const { file, output } = request;
  if (output !== undefined && (await isSameFile(file, output))) {
    throw new UsageError(`${output} is the input file; give the output another name.`);
  }
  const source = file === '-' ? 'standard input' : file;
  const reading = file === '-' ? buffer(streams.stdin) : readFile(file);
  const bytes = await reading.catch(failure(`Cannot read ${source}`));
  const { text, summary } = convert(bytes, source, request);
  if (output === undefined) return print(streams.stdout, text);
  await writeAtomically(output, text).catch(failure(`Cannot write ${output}`));
  tell(streams, `Wrote ${output} (${summary})`);
}

function convert(
  bytes: Uint8Array,
  source: string,
  { layout, layoutFlags, routerFlags, format, theme, title }: Request,
): { text: string; summary: string } {
  try {
    const graph = graphOf(parseJson(bytes));
    const { result, description } = layOut(graph, layout, layoutFlags, routerFlags);
    const drawing = result.toJSON();
    const { length } = drawing.nodes;
    return {
      text: format === 'svg' ? renderSvg(drawing, { theme, title }) : drawingText(drawing),
      summary: `${length} ${length === 1 ? 'node' : 'nodes'}, ${description}`,
    };
  } catch (cause) {
    if (cause instanceof UsageError) throw cause;
    if (cause instanceof LayoutError && cause.code === 'invalid-option') {
      throw new UsageError(cause.message, { cause });
    }
    throw new Error(`${source}: ${reasonOf(cause)}`, { cause });
  }
}

/** JSON with a line for each node and edge, which compares well under version control. */
function drawingText({ nodes, edges, ...head }: Drawing): string {
  const list = (items: readonly object[]): string =>
    `[${items.map((item) => `\n${JSON.stringify(item)}`).join(',')}\n]`;
  return `${JSON.stringify(head).slice(0, -1)},\n"nodes":${list(nodes)},\n"edges":${list(edges)}}\n`;
}

const failure =
  (what: string) =>
  (cause: unknown): never => {
    throw new Error(`${what}: ${reasonOf(cause)}.`, { cause });
  };

/** A reader that stops early, as `head` does, is no failure. */
function print(stdout: Writable, text: string): Promise<void> {
  return new Promise<void>((resolve, reject) => {
    const settle = (error?: NodeJS.ErrnoException | null): void =>
      error && error.code !== 'EPIPE' ? reject(error) : resolve();
    stdout.once('error', settle).write(text, settle);
  }).catch(failure('Cannot write to standard output'));
}

/** Messages quote the file, whose line breaks and terminal escapes must not get through. */
function tell({ stderr }: Streams, message: string): void {
  stderr.write(`${message.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ')}\n`);
}

async function version(): Promise<string> {
  const manifest = await readFile(new URL('../package.json', import.meta.url), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}
