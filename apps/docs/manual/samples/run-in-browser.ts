import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { chromium } from 'playwright-core';
import { root } from '../../../../scripts/workspace.js';

/** Nothing listens here: every request is answered from the folder. */
const ORIGIN = 'http://localhost/';

/** A view lays out on one frame and paints on the next. */
const FRAMES = `for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);`;

/** Runs bundles one by one in Chromium. Gives what each one threw, or logged as an error. */
export async function runInBrowser(
  files: string[],
  folder: string,
): Promise<Record<string, string[]>> {
  const found = await promisify(execFile)(process.execPath, [join(root, 'scripts/chromium.js')]);
  const browser = await chromium.launch({ executablePath: found.stdout.trim() });
  try {
    const context = await browser.newContext();
    await context.route('**', (route) => {
      const file = new URL(route.request().url()).pathname.replace(/\.ts$/, '.js');
      if (file.endsWith('.js')) return route.fulfill({ path: join(folder, file) });
      return route.fulfill({ contentType: 'text/html', body: '<!doctype html><body>' });
    });
    const page = await context.newPage();
    await page.goto(ORIGIN);
    let current: string[] = [];
    page.on('pageerror', (error) => current.push(String(error)));
    page.on('console', (message) => message.type() === 'error' && current.push(message.text()));

    const errors: Record<string, string[]> = {};
    for (const file of files) {
      current = errors[file] = [];
      await page
        .evaluate(`(async () => { await import('./${file}'); ${FRAMES} })()`)
        .catch((error: unknown) => current.push(String(error)));
    }
    return errors;
  } finally {
    await browser.close();
  }
}
