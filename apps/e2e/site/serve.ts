// Builds the site under a base path, and serves it as a static host would.
import { execFile } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

const BASE = '/some/base/';
const DOCS = fileURLToPath(new URL('../../docs/', import.meta.url));
export const SITE = fileURLToPath(new URL('../../../out/e2e/site/', import.meta.url));

const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

export async function buildSite(): Promise<void> {
  const vitepress = join(DOCS, 'node_modules/vitepress/bin/vitepress.js');
  await promisify(execFile)(process.execPath, [vitepress, 'build', '--outDir', SITE], {
    cwd: DOCS,
    env: { ...process.env, DOCS_BASE: BASE },
  });
}

export async function serveSite(): Promise<{ url: string; stop(): void }> {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url ?? '', 'http://localhost');
    const path = pathname.slice(BASE.length).replace(/(^|\/)$/, '$1index.html');
    const body =
      pathname.startsWith(BASE) && (await readFile(join(SITE, path)).catch(() => false as const));
    response.writeHead(body ? 200 : 404, {
      'content-type': TYPES[extname(path)] ?? 'application/octet-stream',
      'cache-control': 'max-age=600',
    });
    response.end(body || undefined);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${BASE}`,
    stop: () => server.close().closeAllConnections(),
  };
}
