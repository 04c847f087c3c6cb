import { tree } from '@espalier/tree';
import { GraphView } from '@espalier/vue';
import { createApp } from 'vue';
import { graph } from './graph.js';

createApp(GraphView, { graph, layout: tree }).mount('#app');
