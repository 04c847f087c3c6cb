// No name is imported, so a bundler drops this unless the package declares its side effect.
import '@espalier/lit';
import { tree } from '@espalier/tree';
import { html, render } from 'lit';
import { graph } from './graph.js';

render(html`<espalier-graph .graph=${graph} .layout=${tree}></espalier-graph>`, document.body);
