import { test as base, expect, type Locator, type Page } from '@playwright/test';
import { serveSite } from './serve.js';

export { expect };

/** The playground as its user meets it. */
export class Playground {
  constructor(readonly page: Page) {}

  button = (name: string): Locator => this.page.getByRole('button', { name, exact: true });
  option = (name: string): Locator => this.page.getByLabel(name, { exact: true });
  choice = (name: 'Graph' | 'Layout'): Locator =>
    this.page.locator('.choices label', { hasText: new RegExp(`^${name}`) }).locator('select');
  node = (id: string): Locator => this.page.locator(`.espalier-node[data-id="${id}"]`);
  nodes = (): Locator => this.page.locator('.espalier-node');
  status = (): Locator => this.page.getByRole('status');
  alert = (): Locator => this.page.getByRole('alert');
  settled = (): Promise<void> => this.page.locator('.stage[aria-busy=false]').waitFor();

  /** Each node's id and its place on screen. */
  picture = (): Promise<string[]> =>
    this.nodes().evaluateAll((nodes) =>
      nodes
        .map((node) => {
          const { x, y } = node.getBoundingClientRect();
          return `${node.getAttribute('data-id')} ${Math.round(x)} ${Math.round(y)}`;
        })
        .sort(),
    );

  async open(url = 'playground.html'): Promise<void> {
    await this.page.goto(url);
    await this.settled();
  }

  async type(text: string): Promise<void> {
    await this.button('Data').click();
    await this.page.getByLabel('The graph as text').fill(text);
  }

  async drop(name: string, content: Buffer): Promise<void> {
    const dataTransfer = await this.page.evaluateHandle(
      (file) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([new Uint8Array(file.bytes)], file.name));
        return transfer;
      },
      { name, bytes: [...content] },
    );
    await this.page.locator('.stage').dispatchEvent('drop', { dataTransfer });
  }
}

export const test = base.extend<{ playground: Playground }, { siteUrl: string }>({
  siteUrl: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the fixtures' names from it.
    async ({}, use) => {
      const { url, stop } = await serveSite();
      await use(url);
      stop();
    },
    { scope: 'worker' },
  ],
  baseURL: ({ siteUrl }, use) => use(siteUrl),
  // Every test fails on anything in the console, which includes a file that is not found.
  page: async ({ page }, use) => {
    const problems: string[] = [];
    page.on('pageerror', ({ message }) => problems.push(`${page.url()}: ${message}`));
    page.on('console', (message) => {
      if (message.type() !== 'error' && message.type() !== 'warning') return;
      problems.push(`${page.url()}: ${message.text()} (${message.location().url})`);
    });
    await use(page);
    expect(problems).toEqual([]);
  },
  playground: ({ page }, use) => use(new Playground(page)),
});
