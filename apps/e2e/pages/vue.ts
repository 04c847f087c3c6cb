import { useLayout, type GraphViewInstance, type LayoutRefs } from '@espalier/vue';
import { createApp, h, nextTick, reactive, shallowReactive } from 'vue';
import { expose, sourcesOf, type Mounted, type Props, type Request } from './app.js';
import type { Item, Sample } from './samples.js';
import { Diagram } from './vue-diagram.js';

const after = async (change: unknown): Promise<void> => void (await nextTick(() => change));

expose({
  async mount(host, props, slots, on) {
    const isLarge = ((props.graph as Sample).nodes?.length ?? 0) > 1000;
    const state = (isLarge ? shallowReactive(props) : reactive(props)) as Props & { graph: Sample };
    const application = createApp(Diagram, { state, slots, on });
    const { view } = application.mount(host).$refs.diagram as GraphViewInstance<Item>;
    return {
      view: view as Mounted['view'],
      set: (changes) => after(Object.assign(state, changes)),
      edit: (change) => after(change(state)),
      model: () => state,
      unmount: () => application.unmount(),
    };
  },

  async headless(host, request) {
    const state = reactive(request) as Request & { graph: Sample };
    let layout: LayoutRefs<Item>;
    const application = createApp({
      setup() {
        layout = useLayout(sourcesOf(state));
        return () => h('output', layout.result.value?.nodes.length);
      },
    });
    application.mount(host);
    return {
      state: () => ({
        result: layout.result.value,
        error: layout.error.value,
        isPending: layout.isPending.value,
      }),
      set: (changes) => after(Object.assign(state, changes)),
      edit: (change) => after(change(state.graph)),
      unmount: () => application.unmount(),
    };
  },
});
