// One run, from the file to the output.
import { basename } from 'node:path';
import { LayoutError, type Drawing } from '@espalier/core';
import type { FileGraph } from '@espalier/formats';
import { renderSvg, type Caption } from '@espalier/render-svg';
import type { Outcome } from './adjust.js';
import type { Request } from './arguments.js';
import { failure, reasonOf, UsageError } from './errors.js';
import { writeAtomically } from './files.js';
import { readInput, readPrevious, sourceName } from './input.js';
import { layOut } from './lay-out.js';
import { pageOf } from './page/page.js';
import { STYLES } from './plan.js';
import { pngOf, PNG_FONTS } from './png.js';
import { count, print, type Reporter, type Streams } from './terminal.js';

export async function draw(request: Request, streams: Streams, reporter: Reporter): Promise<void> {
  const { file, output } = request;
  try {
    const graph = await readInput(file, request.inputFlags, streams.stdin, reporter);
    const previous = await readPrevious(request.layoutFlags.previous);
    const outcome = await layOut(graph, request, previous, reporter).catch(blame(file));
    reporter.progress('Drawing', 0.85);
    const content = await contentOf(outcome, request, captionOf(graph, request), reporter).catch(
      blame(file),
    );
    reporter.clear();
    if (output === undefined) return await print(streams.stdout, content);
    await writeAtomically(output, content).catch(failure(`Cannot write ${output}`));
    const size = `${count(graph.nodes.length, 'node')}, ${count(graph.edges.length, 'edge')}`;
    reporter.tell(`Wrote ${output} (${size}, ${outcome.description})`);
  } finally {
    reporter.clear();
  }
}

/** The flag's text takes the place of the file's, and an empty one removes it. */
const captionOf = ({ caption }: FileGraph, { caption: text }: Request): Caption | undefined =>
  text === undefined ? caption : text ? { ...caption, table: undefined, text } : undefined;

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
  { file, format, theme, title, scale }: Request,
  caption: Caption | undefined,
  reporter: Reporter,
): Promise<string | Uint8Array> {
  switch (format) {
    case 'svg':
      return renderSvg(result, { ...STYLES, theme, title, caption });
    case 'png':
      return pngOf(
        renderSvg(result, { ...STYLES, theme, caption, fontFamily: PNG_FONTS }),
        scale,
        reporter,
      );
    case 'html':
      return pageOf(layout, plan, {
        theme,
        caption,
        title: title ?? (file === '-' ? 'Graph' : basename(file)),
      });
    case 'json':
      return drawingText({ ...result.toJSON(), caption }, result);
  }
}

type Styled = readonly { style?: object }[];

/** JSON with a line for each node and edge, which compares well under version control. */
function drawingText(
  { nodes, edges, ...head }: Drawing & { caption?: Caption },
  own: { nodes: Styled; edges: Styled },
): string {
  const list = (items: readonly object[], styled: Styled): string =>
    `[${items.map((item, at) => `\n${JSON.stringify({ ...item, style: styled[at]?.style })}`).join(',')}\n]`;
  const start = JSON.stringify(head).slice(0, -1);
  return `${start},\n"nodes":${list(nodes, own.nodes)},\n"edges":${list(edges, own.edges)}}\n`;
}
