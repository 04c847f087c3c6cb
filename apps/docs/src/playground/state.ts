// Everything that the user has chosen, as data, and the link that carries it.
import { LAYOUTS, type LayoutName } from '@espalier/layouts';
import type { Settings } from './fields.js';

export interface State {
  fileName: string;
  /** Absent while a sample is unchanged, which keeps its link short. */
  text?: string;
  layout: LayoutName;
  settings: Settings;
  /** The router's settings, if it is on. */
  router?: Settings;
  renderer: 'svg' | 'canvas';
  /** Nodes from the Add button, each with the node that leads to it. */
  added: { id: string; from?: string }[];
  collapsed: string[];
}

const PREFIX = '#state=';
/** Longer links are cut by some browsers and most mail programs. */
const LONGEST_LINK = 60_000;

const through = (bytes: BlobPart, stream: CompressionStream | DecompressionStream): Response =>
  new Response(new Blob([bytes]).stream().pipeThrough(stream));

export async function toHash(state: State): Promise<string> {
  const packed = await through(
    JSON.stringify(state),
    new CompressionStream('deflate'),
  ).arrayBuffer();
  if ((packed.byteLength * 4) / 3 > LONGEST_LINK) {
    throw new Error('This graph is too large for a link; send its file instead.');
  }
  const text = btoa(String.fromCharCode(...new Uint8Array(packed)));
  return PREFIX + text.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

const isText = (value: unknown): value is string => typeof value === 'string';
const isSettings = (value: unknown): boolean =>
  typeof value === 'object' && value !== null && Object.values(value).every(isText);

const isState = (state: State): boolean =>
  [state.fileName, state.text ?? '', ...state.collapsed].every(isText) &&
  state.added.every(({ id, from = '' }) => isText(id) && isText(from)) &&
  Object.hasOwn(LAYOUTS, state.layout) &&
  ['svg', 'canvas'].includes(state.renderer) &&
  [state.settings, state.router ?? {}].every(isSettings);

/** Undefined if the hash holds no state. */
export async function fromHash(hash: string): Promise<State | undefined> {
  if (!hash.startsWith(PREFIX)) return undefined;
  const message = 'This link is damaged or cut short; ask for it again.';
  try {
    const text = atob(hash.slice(PREFIX.length).replaceAll('-', '+').replaceAll('_', '/'));
    const bytes = Uint8Array.from(text, (letter) => letter.charCodeAt(0));
    const state: State = await through(bytes, new DecompressionStream('deflate')).json();
    if (isState(state)) return state;
  } catch (cause) {
    throw new Error(message, { cause });
  }
  throw new Error(message);
}
