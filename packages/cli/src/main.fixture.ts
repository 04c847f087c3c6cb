import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { buffer, text } from 'node:stream/consumers';
import type { Drawing } from '@espalier/core';
import { expect, onTestFinished } from 'vitest';
import { main } from './main.js';

/** Runs the command with this on standard input. */
export async function run(
  args: string[],
  input: string | Buffer = '',
  { isTTY = false, encoding = 'utf8' as BufferEncoding } = {},
): Promise<{ code: number; out: string; err: string }> {
  const stream = (): PassThrough => Object.assign(new PassThrough(), { isTTY });
  const [stdout, stderr] = [stream(), stream()];
  const [out, err] = [buffer(stdout), text(stderr)];
  const stdin = Object.assign(Readable.from([Buffer.from(input)]), { isTTY });
  const code = await main(args, { stdin, stdout, stderr });
  stdout.end();
  stderr.end();
  return { code, out: (await out).toString(encoding), err: await err };
}

/** The drawing that the command makes of the input, which it must not refuse or warn about. */
export async function drawingOf(input: string | Buffer, ...flags: string[]): Promise<Drawing> {
  const { out, err } = await run(['-', '--quiet', '--format', 'json', ...flags], input);
  expect(err).toBe('');
  return JSON.parse(out) as Drawing;
}

/** A folder that lasts until the end of the test. */
export function scratchFolder(): string {
  const folder = fs.mkdtempSync(join(tmpdir(), 'espalier-'));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  return folder;
}
