// The ways to take the work away: as code, a picture or a link. Each says how it went.
import { computed, ref, watch, type Ref } from 'vue';
import { programOf } from './code.js';
import { toHash } from './state.js';
import { messageOf, type Document } from './use-document.js';
import type { Picture } from './use-picture.js';

export interface Exports {
  code: Readonly<Ref<string>>;
  notice: Ref<string>;
  copyCode(): Promise<void>;
  save(format: 'svg' | 'png'): Promise<void>;
  share(): Promise<void>;
}

/** The clipboard needs HTTPS and the user's consent. */
async function copied(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

function download(blob: Blob, name: string): void {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function useExports(
  { state, source }: Document,
  { view, request, error }: Picture,
): Exports {
  const notice = ref('');
  watch(state, () => (notice.value = ''));
  const code = computed(() =>
    source.value && request.value
      ? programOf(state, source.value.text, source.value.graph, request.value)
      : '',
  );

  async function attempt(action: () => Promise<string>): Promise<void> {
    try {
      notice.value = await action();
    } catch (cause) {
      error.value = messageOf(cause);
    }
  }

  return {
    code,
    notice,
    copyCode: () =>
      attempt(async () =>
        (await copied(code.value)) ? 'Code copied' : 'Select the code to copy it',
      ),
    save: (format) =>
      attempt(async () => {
        if (!view.value) return '';
        const name = `${state.fileName.replace(/\.\w+$/, '')}.${format}`;
        const blob =
          format === 'png'
            ? await view.value.exportPng()
            : new Blob([await view.value.exportSvg()], { type: 'image/svg+xml' });
        download(blob, name);
        return `Saved ${name}`;
      }),
    share: () =>
      attempt(async () => {
        history.replaceState(history.state, '', await toHash(state));
        return (await copied(location.href)) ? 'Link copied' : 'The link is in the address bar';
      }),
  };
}
