import { test } from '@playwright/test';
import { buildSite } from './serve.js';

test('the site builds under a base path', async () => {
  test.slow();
  await buildSite();
});
