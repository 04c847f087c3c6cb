// One run, from the file to the output.
import { basename } from 'node:path';
import { LayoutError, type Drawing } from '@espalier/core';
import type { FileGraph } from '@espalier/formats';
import { renderSvg } from '@espalier/render-svg';
import type { Outcome } from './adjust.js';
import type { Request } from './arguments.js';
import { failure, reasonOf, UsageError } from './errors.js';
import { writeAtomically } from './files.js';
import { readInput, readPrevious, sourceName } from './input.js';
import { layOut } from './lay-out.js';
import { pageOf } from './page/page.js';
import { STYLES, type Surroundings } from './plan.js';
import { pngOf, PNG_FONTS } from './png.js';
import { count, print, type Reporter, type Streams } from './terminal.js';

export async function draw(request: Request, streams: Streams, reporter: Reporter): Promise<void> {
  const { file, output } = request;
  try {
    const graph = await readInput(file, request.inputFlags, streams.stdin, reporter);
    const previous = await readPrevious(request.layoutFlags.previous);
    const outcome = await layOut(graph, request, previous, reporter).catch(blame(file));
    reporter.progress('Drawing', 0.85);
    const content = await contentOf(
      outcome,
      request,
      surroundingsOf(graph, request),
      reporter,
    ).catch(blame(file));
    reporter.clear();
    if (output === undefined) return await print(streams.stdout, content);
    await writeAtomically(output, content).catch(failure(`Cannot write ${output}`));
    const { nodes, edges } = outcome.result;
    const size = `${count(nodes.length, 'node')}, ${count(edges.length, 'edge')}`;
    reporter.tell(`Wrote ${output} (${size}, ${outcome.description})`);
  } finally {
    reporter.clear();
  }
}

/** A DOT file's fills are chosen to go with black or white lines, and the theme's greys fade on them. */
const DOT_INK = {
  light: {
    edgeStroke: '#414b46',
    labelText: '#1f2a25',
    groupStroke: '#8f8a7a',
    groupText: '#2f2c22',
    nodeStroke: '#3b6b51',
  },
  dark: { edgeStroke: '#cdd6d1', labelText: '#e6f2ea', groupStroke: '#7b8781' },
};

/** Flags take the place of the file's title and background. An empty caption removes the title. */
function surroundingsOf(file: FileGraph, { caption: text, theme }: Request): Surroundings {
  const own = text ? { ...file.caption, table: undefined, text } : undefined;
  const caption = text === undefined ? file.caption : own;
  const look = theme ? { theme } : { theme: file.theme, colors: file.colors };
  if (file.format !== 'dot') return { caption, ...look };
  return { caption, ...look, colors: { ...DOT_INK[look.theme ?? 'light'], ...look.colors } };
}

/** For `catch`: lays an error at the command line's door, or at the file's. */
const blame =
  (file: string) =>
  (cause: unknown): never => {
    if (cause instanceof UsageError) throw cause;
    if (cause instanceof LayoutError && cause.code.endsWith('-option')) {
      throw new UsageError(cause.message, { cause });
    }
    throw new Error(`${sourceName(file)}: ${reasonOf(cause)}`, { cause });
  };

async function contentOf(
  { result, plan, layout }: Outcome,
  { file, format, title, scale }: Request,
  around: Surroundings,
  reporter: Reporter,
): Promise<string | Uint8Array> {
  switch (format) {
    case 'svg':
      return renderSvg(result, { ...STYLES, ...around, title });
    case 'png':
      return pngOf(
        renderSvg(result, { ...STYLES, ...around, fontFamily: PNG_FONTS }),
        scale,
        reporter,
      );
    case 'html':
      return pageOf(layout, plan, {
        ...around,
        title: title ?? (file === '-' ? 'Graph' : basename(file)),
      });
    case 'json':
      return drawingText({ ...result.toJSON(), ...around }, result);
  }
}

type Styled = readonly { style?: object }[];

/** JSON with a line for each node and edge, which compares well under version control. */
function drawingText(
  { nodes, edges, ...head }: Drawing & Surroundings,
  own: { nodes: Styled; edges: Styled },
): string {
  const list = (items: readonly object[], styled: Styled): string =>
    `[${items.map((item, at) => `\n${JSON.stringify({ ...item, style: styled[at]?.style })}`).join(',')}\n]`;
  const start = JSON.stringify(head).slice(0, -1);
  return `${start},\n"nodes":${list(nodes, own.nodes)},\n"edges":${list(edges, own.edges)}}\n`;
}
