// Chromium, with the benchmark's page in it.
import { fileURLToPath } from 'node:url';
import type { Page as Tab } from 'playwright-core';
import { SCREEN, type Page } from './protocol.js';

// From dist/main.js, into which this file is built.
const PAGE = new URL('../src/suites/view/page/main.ts', import.meta.url);
const FINDER = new URL('../../../scripts/chromium.js', import.meta.url);

/** A browser of its own, with one page. */
export interface Session {
  tab: Tab;
  version: string;
  call<Name extends keyof Page>(
    name: Name,
    ...given: Parameters<Page[Name]>
  ): ReturnType<Page[Name]>;
  /** The processor time of all the browser's processes so far, in milliseconds. */
  processorTime(): Promise<number>;
}

/** Runs `work` in a fresh browser, and gives up after `seconds`. */
export type InBrowser = <T>(seconds: number, work: (session: Session) => Promise<T>) => Promise<T>;

/** Finds Chromium and bundles the page. Its tools load only now, to stay out of other suites. */
export async function prepareBrowser(): Promise<InBrowser> {
  const { chromium } = await import('playwright-core');
  const { build } = await import('esbuild');
  const { findChromium } = (await import(FINDER.href)) as { findChromium(): string };
  const executablePath = findChromium();
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(PAGE)],
    bundle: true,
    write: false,
  });

  return async (seconds, work) => {
    const browser = await chromium.launch({ executablePath });
    let timer: NodeJS.Timeout | undefined;
    try {
      const tab = await browser.newPage({ viewport: SCREEN });
      const system = await browser.newBrowserCDPSession();
      const failure = new Promise<never>((_, reject) => {
        tab.on('pageerror', reject);
        timer = setTimeout(() => reject(new Error(`stopped after ${seconds} s`)), 1000 * seconds);
      });
      const session: Session = {
        tab,
        version: browser.version(),
        call: (name, ...given) =>
          tab.evaluate(`bench.${name}(...${JSON.stringify(given)})`) as never,
        async processorTime() {
          const { processInfo } = await system.send('SystemInfo.getProcessInfo');
          return processInfo.reduce((sum, { cpuTime }) => sum + 1000 * cpuTime, 0);
        },
      };
      const loaded = tab.addScriptTag({ content: outputFiles[0]?.text });
      return await Promise.race([loaded.then(() => work(session)), failure]);
    } finally {
      clearTimeout(timer);
      await browser.close();
    }
  };
}
