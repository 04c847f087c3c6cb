import { GraphView } from '@espalier/svelte';
import { tree } from '@espalier/tree';
import { mount } from 'svelte';
import { graph } from './graph.js';

mount(GraphView, { target: document.body, props: { graph, layout: tree } });
