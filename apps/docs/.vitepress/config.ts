import { fileURLToPath } from 'node:url';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vitepress';
import { generateApi } from '../manual/api/generate.js';
import { expandPictures } from '../manual/pictures/markdown.js';
import { pictureStyles } from '../manual/pictures/styles.js';
import sidebar from '../manual/sidebar.js';
import { EXAMPLES } from '../src/gallery/examples.js';
import { sources, vueForPages } from './sources.js';

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** `DOCS_BASE` is the path that the site is served under, with or without its slashes. */
const base = `/${process.env.DOCS_BASE ?? ''}/`.replace(/\/+/g, '/');

const gallery = [
  {
    text: 'Gallery',
    link: '/gallery/',
    items: Object.entries(EXAMPLES).map(([name, { title }]) => ({
      text: title,
      link: `/gallery/${name}`,
    })),
  },
];

await generateApi();

export default defineConfig({
  ...sources,
  base,
  outDir: here('../dist'),
  cacheDir: here('../node_modules/.cache/vitepress'),
  lang: 'en',
  title: 'Espalier',
  description: 'Lays out trees and graphs and draws them',
  head: [
    ['link', { rel: 'icon', type: 'image/svg+xml', href: `${base}logo.svg` }],
    ['style', {}, pictureStyles],
  ],
  markdown: { config: expandPictures },
  themeConfig: {
    logo: { src: '/logo.svg', alt: '' },
    nav: [
      { text: 'Manual', link: '/getting-started', activeMatch: '^/(?!$|gallery/|playground)' },
      { text: 'Gallery', link: '/gallery/', activeMatch: '^/gallery/' },
      { text: 'Playground', link: '/playground' },
    ],
    sidebar: { '/gallery/': gallery, '/': sidebar },
    outline: [2, 3],
    search: { provider: 'local' },
    footer: { message: 'Released under the MIT licence.' },
  },
  vite: {
    publicDir: here('../public'),
    plugins: [vueForPages, svelte({ configFile: false })],
    worker: { format: 'es' },
    build: { target: 'es2022' },
  },
});
