// Finds the diagram in a file, and what its front matter and directives ask for.
import type { Routing } from '@espalier/core';
import { show } from '@espalier/core/internal';
import { lineAt } from '../shared/decode.js';
import type { Reading } from '../shared/reading.js';
import { lengthOf } from '../shared/values.js';
import type { FileOptions } from '../types.js';
import { FENCE, headOf, type Head } from './marks.js';

export interface Source extends Head {
  text: string;
  /** Where `text` starts in the file. */
  place: number;
}

const CLOSING_FENCE = /^[ \t]{0,40}(?:```|~~~|:::)/gm;

/** The file's first flowchart or state diagram. */
export function findDiagram(whole: string, reading: Reading): Source {
  const sourceAt = (place: number): Source => {
    CLOSING_FENCE.lastIndex = place;
    const text = whole
      .slice(place, CLOSING_FENCE.exec(whole)?.index)
      // Text that is copied from a web page has spaces that do not break.
      .replaceAll('\xa0', ' ');
    return { text, place, ...headOf(text) };
  };
  const fenced = Array.from(whole.matchAll(FENCE), (fence) =>
    sourceAt(fence.index + fence[0].length),
  );
  const bare = sourceAt(0);
  const sources = bare.kind || fenced.length === 0 ? [bare, ...fenced] : fenced;
  const found = sources.find(({ kind }) => kind === 'flowchart' || kind === 'state');
  const { kind, text, place, start } = found ?? sources[0];
  const line = lineAt(whole, place + start);
  if (!found) {
    const word = text.slice(start, start + 40).split('\n')[0];
    const problem = kind
      ? `the file is a Mermaid ${show(kind)}, which cannot be read`
      : `the diagram starts with ${show(word)}`;
    return reading.fail(line, `${problem}; give a "flowchart" or a "stateDiagram"`);
  }
  if (sources.length > 1) {
    reading.warn(
      line,
      `the file has ${sources.length} Mermaid diagrams`,
      'only the one that starts here is drawn',
    );
  }
  return found;
}

export function titleOf({ frontMatter }: Head): string | undefined {
  // YAML may go on in indented lines.
  const [, margin = ''] = /^\n*( *)/.exec(frontMatter) ?? [];
  const found = new RegExp(`^${margin}title:(.*(?:\\n${margin} .*)*)`, 'm').exec(frontMatter);
  const lines = found?.[1].split('\n').map((line) => line.trim()) ?? [];
  const title = lines
    .join(lines[0]?.startsWith('|') ? '\n' : ' ')
    .replace(/^[|>][+-]?\s/, '')
    .trim();
  return title.replace(/^(["'])(.*)\1$/, '$2') || undefined;
}

/** The settings that bear on the layout. Both YAML and a directive write them as `name: value`. */
export function settingsOf({ frontMatter, directives }: Head, reading: Reading): FileOptions {
  const text = `${frontMatter}\n${directives}`;
  const valueOf = (name: string): string | undefined =>
    new RegExp(`\\b${name}["']? *: *["']?([\\w.]+)`).exec(text)?.[1];
  if (/\btheme(Variables|CSS)\b/.test(text)) {
    reading.warn(
      undefined,
      'the diagram changes the colours of its theme',
      "the renderer's theme is used",
    );
  }
  const curve = valueOf('curve');
  const routing: Routing | undefined =
    curve === 'linear' ? 'polyline' : curve?.startsWith('step') ? 'orthogonal' : undefined;
  const [nodeSpacing, layerSpacing] = [
    lengthOf(valueOf('nodeSpacing')),
    lengthOf(valueOf('rankSpacing')),
  ];
  return {
    ...(routing && { routing }),
    ...(nodeSpacing !== undefined && { nodeSpacing }),
    ...(layerSpacing !== undefined && { layerSpacing }),
  };
}
