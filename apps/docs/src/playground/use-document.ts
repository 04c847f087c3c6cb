// The graph that is open, and the ways to open another: a sample, a file, typed text or a link.
import type { FileContent, FileGraph } from '@espalier/formats';
import { onBeforeUnmount, onMounted, reactive, ref, shallowRef, type Ref } from 'vue';
import { firstLayout, isEditOf, read, textOf } from './read.js';
import { SAMPLES } from './samples.js';
import { fromHash, type State } from './state.js';

export interface Document {
  state: State;
  /** What the editor shows, which may not be readable. */
  draft: Ref<string>;
  /** The last text that could be read, and its graph. */
  source: Ref<{ text: string; graph: FileGraph } | undefined>;
  /** Counts the graphs that were opened, as opposed to edited. */
  opened: Ref<number>;
  error: Ref<string>;
  openSample(name: string): Promise<void>;
  openFile(file: File): Promise<void>;
  edit(text: string): void;
}

const FIRST_SAMPLE = 'press.json';
const TYPING_PAUSE = 200;

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

const fresh = (): Pick<State, 'settings' | 'router' | 'added' | 'collapsed'> => ({
  settings: {},
  router: undefined,
  added: [],
  collapsed: [],
});

export function useDocument(): Document {
  const state = reactive<State>({
    fileName: FIRST_SAMPLE,
    layout: 'layered',
    renderer: 'svg',
    ...fresh(),
  });
  const source: Document['source'] = shallowRef();
  const [draft, error, opened] = [ref(''), ref(''), ref(0)];
  let latest = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  /** Changes nothing but the message unless the content can be read and is still the newest. */
  async function load(
    [content, fileName]: [FileContent, string?],
    changesFor: (graph: FileGraph, text: string) => Partial<State>,
  ): Promise<void> {
    clearTimeout(timer);
    const turn = ++latest;
    try {
      const graph = await read(content, fileName);
      const text = await textOf(content, graph);
      if (turn !== latest) return;
      const changes = changesFor(graph, text);
      if (changes.layout) opened.value++;
      Object.assign(state, changes);
      [source.value, draft.value, error.value] = [{ text, graph }, text, ''];
    } catch (cause) {
      if (turn === latest) error.value = (fileName ? `${fileName}: ` : '') + messageOf(cause);
    }
  }

  async function openSample(fileName: string): Promise<void> {
    const sample = SAMPLES[fileName];
    if (!sample) return;
    const [text, { layout, settings }] = [sample.text(), sample];
    const changes = { ...fresh(), fileName, text: undefined, layout, settings: { ...settings } };
    await load([text, fileName], () => changes);
  }

  async function openFile(file: File): Promise<void> {
    try {
      const bytes = new Uint8Array(await file.arrayBuffer());
      const fileName = file.name;
      await load([bytes, fileName], (graph, text) => ({
        ...fresh(),
        fileName,
        text,
        layout: firstLayout(graph),
      }));
    } catch (cause) {
      error.value = `${file.name}: ${messageOf(cause)}`;
    }
  }

  function edit(text: string): void {
    draft.value = text;
    latest++;
    clearTimeout(timer);
    const changesFor = (graph: FileGraph): Partial<State> =>
      isEditOf(source.value?.graph, graph)
        ? { text }
        : { ...fresh(), text, fileName: `graph.${graph.format}`, layout: firstLayout(graph) };
    timer = setTimeout(() => load([text], changesFor), TYPING_PAUSE);
  }

  async function openLink(): Promise<void> {
    let problem = '';
    const shared = await fromHash(location.hash).catch(
      (cause) => void (problem = messageOf(cause)),
    );
    if (shared) {
      const text = shared.text ?? SAMPLES[shared.fileName]?.text() ?? '';
      await load([text, shared.fileName], () => ({ ...fresh(), text: undefined, ...shared }));
      problem = error.value;
    }
    if (!source.value) await openSample(FIRST_SAMPLE);
    error.value = problem;
  }

  onMounted(() => {
    addEventListener('hashchange', openLink);
    void openLink();
  });
  onBeforeUnmount(() => {
    removeEventListener('hashchange', openLink);
    clearTimeout(timer);
  });
  return { state, draft, source, opened, error, openSample, openFile, edit };
}
