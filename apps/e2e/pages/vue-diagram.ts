// The Vue application, for the browser and the server.
import { GraphView } from '@espalier/vue';
import { defineComponent } from 'vue';
import { CARD_STYLE } from './samples.js';

export const Diagram = defineComponent({
  components: { GraphView },
  props: ['state', 'slots', 'on'],
  setup: () => ({ CARD_STYLE }),
  template: `
    <GraphView ref="diagram" class="fill" v-bind="state" v-on="on"
      v-model:selection="state.selection" v-model:collapsed="state.collapsed">
      <template v-if="slots.includes('node')"
        #node="{ node, id, isSelected, isCollapsible, isCollapsed, toggle }">
        <div class="card" :style="CARD_STYLE" :data-card="id" :data-selected="isSelected">
          <span>{{ node.label }}</span>
          <button v-if="isCollapsible" @click="toggle">{{ isCollapsed ? '+' : '−' }}</button>
        </div>
      </template>
      <template v-if="slots.includes('edge')" #edge="{ edge, path }">
        <path :data-wire="edge.target" :d="path" fill="none" stroke="#c2410c" />
      </template>
      <template v-if="slots.includes('label')" #label="{ edge }">
        <em v-if="edge.label" class="tag">{{ edge.label }}</em>
      </template>
    </GraphView>`,
});
