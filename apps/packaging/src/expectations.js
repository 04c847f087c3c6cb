// What the projects must do, however Espalier was installed in them.
import { join } from 'node:path';
import { expect } from 'vitest';
import { compile } from './project.js';
import { run } from './shell.js';

export async function expectNodeProjectToDraw(folder) {
  await compile(folder, 'draw.ts');
  expect(JSON.parse(await run(folder, [process.execPath, 'draw.js']))).toEqual({
    tree: [
      ['trunk', { x: 70, y: 15 }],
      ['left', { x: 30, y: 95 }],
      ['right', { x: 110, y: 95 }],
    ],
    row: [30, 130, 230],
  });
}

export async function expectPageToDraw(readPage, folder, name) {
  const [trunk, branch] = await readPage(join(folder, 'dist'), `${name}.html`, ['Trunk', 'Branch']);
  expect(branch).toBeGreaterThan(trunk);
}
