// Builds a project's pages for production, and reads what they draw in Chromium.
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import { afterAll } from 'vitest';
import { findChromium } from '../../../scripts/chromium.js';
import { run } from './shell.js';

/** Resolves to Vite's warnings. */
export const viteBuild = (folder, pages) =>
  run(folder, [
    process.execPath,
    fileURLToPath(new URL('vite-build.js', import.meta.url)),
    ...pages,
  ]);

/**
 * Gives a function that opens a page of a folder, waits until `labels` are shown, and resolves to
 * the height of each on the page. The browser is closed after the tests of the calling file.
 */
export function pageReader() {
  let browser;
  afterAll(async () => (await browser)?.close(), 120_000);
  return async (folder, file, labels) => {
    browser ??= chromium.launch({ executablePath: findChromium() });
    const page = await (await browser).newPage();
    page.setDefaultTimeout(120_000);
    const failure = new Promise((_, reject) => page.on('pageerror', reject));
    // Every request is answered from the folder, so there is no server.
    await page.route('**', (route) =>
      route.fulfill({ path: join(folder, new URL(route.request().url()).pathname) }),
    );
    async function read() {
      await page.goto(`http://localhost/${file}`);
      const shown = labels.map((label) =>
        page.getByText(label, { exact: true }).filter({ visible: true }).first(),
      );
      await Promise.all(shown.map((text) => text.waitFor()));
      return Promise.all(shown.map(async (text) => (await text.boundingBox()).y));
    }
    return Promise.race([failure, read()]).finally(() => page.close());
  };
}
