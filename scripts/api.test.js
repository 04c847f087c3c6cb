import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { apiReports, FOLDER } from './api.js';

it('has the API that api/ records', async () => {
  const reports = await apiReports();
  expect(Object.keys(reports).sort()).toEqual(readdirSync(FOLDER).sort());
  for (const [file, text] of Object.entries(reports)) {
    const recorded = readFileSync(join(FOLDER, file), 'utf8').replaceAll('\r\n', '\n');
    expect(text, `api/${file}; if the change breaks no program, run node scripts/api.js`).toBe(
      recorded,
    );
  }
});
