// The samples that are not scripts. Our command is run. What installs, tests or publishes is not,
// but the packages, scripts and files that it names must exist.
import { cpSync, existsSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { main } from '@espalier/cli/main';
import { preset } from '@espalier/core';
import { readGraph } from '@espalier/formats';
import { expect, onTestFinished, test } from 'vitest';
import { root } from '../../../../scripts/workspace.js';
import { publicEntries } from '../api/entries.js';
import { SCRIPTS } from './modules.js';
import { nameOf, pages, readPage, samplesIn } from './read.js';

const samples = pages().flatMap((page) => samplesIn(page));
const inLanguage = (...languages: string[]) =>
  samples
    .filter(({ language }) => languages.includes(language))
    .map((sample) => [nameOf(sample), sample.code] as const);

const wordsOf = (line: string) =>
  [...line.replace(/(^| )#.*/, '').matchAll(/'([^']*)'|\S+/g)].map(
    ([word, quoted]) => quoted ?? word,
  );

async function runCommand(words: string[], input = '') {
  const folder = mkdtempSync(join(tmpdir(), 'espalier-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  cpSync(join(root, 'examples'), join(folder, 'examples'), { recursive: true });
  const nodes = [0, 100, 200].map((x, id) => ({ id, x, y: 0 }));
  writeFileSync(
    join(folder, 'placed.json'),
    JSON.stringify({ nodes, edges: [{ source: 0, target: 2 }] }),
  );

  // Watching would never end.
  const args = words
    .filter((word) => word !== '--watch')
    .map((word) => (/\.[a-z]+$/.test(word) ? join(folder, word) : word));
  const [stdout, stderr] = [new PassThrough().resume(), new PassThrough()];
  const messages = text(stderr);
  const code = await main(args, { stdin: Readable.from([Buffer.from(input)]), stdout, stderr });
  stderr.end();
  expect(code, await messages).toBe(0);
  if (args.includes('-o'))
    expect(statSync(args[args.indexOf('-o') + 1] ?? '').size).toBeGreaterThan(0);
}

test.each(inLanguage('sh'))('the commands at %s work', async (_, code) => {
  const packages = publicEntries().map(({ name }) => name.split('/', 2).join('/'));
  const { scripts } = JSON.parse(readPage('package.json'));
  for (const words of code.split('\n').map(wordsOf)) {
    const [program, verb, object] = words;
    if (program === 'npm' && verb !== 'install') {
      expect(Object.keys(scripts)).toContain(verb === 'run' ? object : verb);
    } else if (program !== 'npm' && words.includes('espalier')) {
      await runCommand(words.slice(words.indexOf('espalier') + 1), program === 'echo' ? verb : '');
    }
    for (const word of words) {
      if (word.startsWith('@espalier/')) expect(packages).toContain(word);
      if (/^(apps|examples|packages|scripts)\//.test(word))
        expect(existsSync(join(root, word)), word).toBe(true);
    }
  }
});

test.each(inLanguage('json', 'dot', 'csv'))('the file at %s is read without a fault', (_, code) => {
  const graph = readGraph(code, { strict: true });
  if (graph.version) expect(preset(graph).toJSON()).toEqual(JSON.parse(code));
});

test('every sample is in a language that is checked', () => {
  const known = [...SCRIPTS, 'sh', 'json', 'dot', 'csv', 'text'];
  expect(samples.filter(({ language }) => !known.includes(language)).map(nameOf)).toEqual([]);
});
