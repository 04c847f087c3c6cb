// Finds the code samples in the manual and the READMEs.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../../../scripts/workspace.js';

export interface Sample {
  /** The path of its page from the repository's root. */
  page: string;
  /** The line of its opening fence. */
  line: number;
  language: string;
  code: string;
}

export const nameOf = ({ page, line }: Sample): string => `${page}:${line}`;

export const readPage = (page: string): string => readFileSync(join(root, page), 'utf8');

export function pages(): string[] {
  const manual = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'));
  return [
    'README.md',
    'CONTRIBUTING.md',
    ...manual.map((name) => `docs/${name}`),
    ...readdirSync(join(root, 'packages')).map((name) => `packages/${name}/README.md`),
  ].filter((page) => existsSync(join(root, page)));
}

export function samplesIn(page: string, text = readPage(page)): Sample[] {
  return [...text.matchAll(/^( *)```(\w*).*\r?\n([^]*?)^\1```/gm)].map((match) => ({
    page,
    line: text.slice(0, match.index).split('\n').length,
    language: match[2] ?? '',
    code: match[3] ?? '',
  }));
}
