// How the command behaves as a process: watching, progress, pipes and signals.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { PassThrough, Readable, Writable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { expect, it, onTestFinished, vi } from 'vitest';
import { run, scratchFolder } from './main.fixture.js';
import { main } from './main.js';

const until = (check: () => void) => vi.waitFor(check, { timeout: 60_000, interval: 20 });

it('watches through saves by rename, bad files and a missing one', async () => {
  const folder = scratchFolder();
  const [file, draft, output] = ['in.dot', 'draft', 'out.svg'].map((name) => join(folder, name));
  const save = (text: string) => {
    fs.writeFileSync(draft, text);
    fs.renameSync(draft, file);
  };
  const drawn = () => fs.readFileSync(output, 'utf8');
  let err = '';
  const stderr = new PassThrough().on('data', (chunk) => (err += chunk));
  const stop = new AbortController();
  onTestFinished(() => stop.abort());

  save('digraph { first }');
  const streams = { stdin: Readable.from([]), stdout: new PassThrough(), stderr };
  const done = main([file, '--watch', '-o', output], streams, stop.signal);
  await until(() => expect(drawn()).toContain('first'));
  save('digraph { second -> ');
  await until(() => expect(err).toMatch(/espalier: .*in\.dot/));
  fs.rmSync(file);
  await until(() => expect(err).toMatch(/no such file/));
  expect(drawn()).toContain('first');
  save('digraph { third }');
  await until(() => expect(drawn()).toContain('third'));
  stop.abort();
  expect(await done).toBe(0);
});

it('shows a bar on long work, in a terminal only, and takes it away', async () => {
  vi.stubEnv('TERM', 'xterm');
  onTestFinished(() => void vi.unstubAllEnvs());
  const large = `{"nodes":[{"id":1}]${' '.repeat(3e6)}}`;
  const { err } = await run(['-'], large, { isTTY: true });
  expect(err).toMatch(/\[-+\] 0% Reading.*#.*Laying out/s);
  expect(err.endsWith('\r\x1b[K')).toBe(true);
  expect((await run(['-'], large)).err).toMatch(/^Chose [^\r]*$/);
});

it.each([
  ['EPIPE', 0],
  ['ENOSPC', 1],
])('exits on %s from standard output with %i', async (code, exit) => {
  const broken = () =>
    new Writable({
      write: (_chunk, _encoding, done) => done(Object.assign(new Error(), { code })),
    });
  const stdin = Readable.from([Buffer.from('digraph { a }')]);
  expect(await main(['-'], { stdin, stdout: broken(), stderr: broken() })).toBe(exit);
});

it.skipIf(process.platform === 'win32')('leaves no file when it is interrupted', async () => {
  const folder = scratchFolder();
  const output = join(folder, 'out.svg');
  fs.writeFileSync(output, 'before');
  // The flush never ends, so the signal is sure to come while the temporary file is there.
  const stall = `import nodeFs from 'node:fs';
    import { syncBuiltinESMExports } from 'node:module';
    nodeFs.fsync = () => { console.log('flushing'); setInterval(() => {}, 1000); };
    syncBuiltinESMExports();`;
  const { outputFiles } = buildSync({
    entryPoints: [fileURLToPath(new URL('files.ts', import.meta.url))],
    write: false,
  });
  const script = `${outputFiles[0].text}\n${stall}\nawait writeAtomically(process.argv[1], 'after');`;
  const child = spawn(process.execPath, ['--input-type=module', '-e', script, output]);
  onTestFinished(() => void child.kill('SIGKILL'));
  await once(child.stdout, 'data');
  expect(fs.readdirSync(folder)).toHaveLength(2);
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
  expect(fs.readdirSync(folder)).toEqual(['out.svg']);
  expect(fs.readFileSync(output, 'utf8')).toBe('before');
});
