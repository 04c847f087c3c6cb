import { execFile } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';

const RUNNER = `
console.log = () => {};
const errors = {};
for (const file of process.argv.slice(2)) {
  errors[file] = await import('./' + file).then(() => [], (error) => [String(error)]);
}
process.stdout.write(JSON.stringify(errors));
`;

/** Runs bundles in one process, with `folder` for the files that they write. Gives each one's errors. */
export async function runInNode(
  files: string[],
  folder: string,
): Promise<Record<string, string[]>> {
  await writeFile(join(folder, 'run.js'), RUNNER);
  const { stdout } = await promisify(execFile)(process.execPath, ['run.js', ...files], {
    cwd: folder,
    timeout: 150_000,
  });
  return JSON.parse(stdout);
}
