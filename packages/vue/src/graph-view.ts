import { createView, type View, type ViewOptions } from '@espalier/view';
import {
  beforePrint,
  cover,
  createPortals,
  prerender,
  trackOptions,
  VIEW_ATTRIBUTES,
  VIEW_EVENTS,
  VIEW_OPTIONS,
  type Portal,
} from '@espalier/view/binding';
import {
  defineComponent,
  getCurrentInstance,
  h,
  inject,
  markRaw,
  onBeforeUnmount,
  onMounted,
  onUpdated,
  shallowRef,
  ssrContextKey,
  watch,
  type SetupContext,
  type VNode,
} from 'vue';
import { Content, placeholder } from './content.js';
import { memo } from './memo.js';
import type { GraphViewComponent } from './types.js';

type Options = ViewOptions<unknown, unknown>;

const SLOTS = { node: 'renderNode', edge: 'renderEdge', label: 'renderLabel' } as const;

/** The flags that can also be a test of a node. */
const TESTS = ['draggable', 'keepCards'];

/** The view checks the values. Without its own default, Vue would make an absent flag `false`. */
const propOf = (name: keyof Options): object =>
  VIEW_ATTRIBUTES[name] === 'boolean'
    ? { type: TESTS.includes(name) ? [Boolean, Function] : Boolean, default: undefined }
    : { required: name === 'graph' };

function setup(props: { prerender?: boolean }, { emit, expose, slots }: SetupContext): () => VNode {
  const instance = getCurrentInstance();
  const host = shallowRef<HTMLElement>();
  const view = shallowRef<View<unknown, unknown>>();
  const portals = shallowRef<Portal<unknown, unknown>[]>([]);
  const renders = createPortals((list) => (portals.value = list));

  // Slots are not reactive, so their names are looked up after each render.
  const slotNames = (): string => Object.keys(slots).join();
  const filled = shallowRef(slotNames());
  onUpdated(() => (filled.value = slotNames()));
  const options = memo(() => {
    const all = Object.fromEntries(
      VIEW_OPTIONS.map((name) => [name, Reflect.get(props, name)]),
    ) as Options;
    for (const [slot, name] of Object.entries(SLOTS)) {
      if (filled.value.split(',').includes(slot)) Object.assign(all, { [name]: renders[name] });
    }
    return all;
  });

  // Only in hydration does a component have an element before it is mounted.
  const isFromServer = inject(ssrContextKey, null) || instance?.vnode.el;
  const picture = shallowRef(isFromServer && props.prerender ? prerender(options()) : undefined);

  onMounted(() => {
    const changes = trackOptions(options, memo);
    if (picture.value) cover(host.value?.firstElementChild as HTMLElement);
    const live = markRaw(createView(host.value as HTMLElement, changes() as Options));
    watch(changes, (changed) => live.update(changed));
    onBeforeUnmount(beforePrint(host.value as HTMLElement, () => instance?.update()));
    for (const name of VIEW_EVENTS) live.on(name, (event) => emit(name, event));
    live.on('selection-change', ({ selection }) => emit('update:selection', selection));
    live.on('collapsed-change', ({ collapsed }) => emit('update:collapsed', collapsed));
    live.on('layout-ready', () => (picture.value = undefined));
    live.on('layout-error', ({ error }) => {
      picture.value = undefined;
      const given = instance?.vnode.props;
      if (!given?.onLayoutError && !given?.['onLayout-error']) console.error(error);
    });
    view.value = live;
  });
  onBeforeUnmount(() => {
    view.value?.destroy();
    view.value = undefined;
  });
  expose({ view });

  const content = (portal: Portal<unknown, unknown>): VNode =>
    h(Content, { key: portal.key, portal, render: slots[portal.kind] });
  // An element that clips may be smaller than the picture, as a flex item or in a grid.
  return () =>
    h('div', { ref: host, ...(picture.value && { style: { overflow: 'hidden' } }) }, [
      picture.value && placeholder(picture.value, slots.node),
      portals.value.map(content),
    ]);
}

/**
 * A live diagram. Its props are the options of `createView`, it emits the view's events, and a
 * template ref to it has the controller as `view`.
 */
export const GraphView = /* @__PURE__ */ (() =>
  defineComponent({
    name: 'GraphView',
    props: {
      ...Object.fromEntries(VIEW_OPTIONS.map((name) => [name, propOf(name)])),
      prerender: { type: Boolean, default: true },
    },
    emits: [...VIEW_EVENTS, 'update:selection', 'update:collapsed'] as string[],
    setup: (props, context) => setup(props, context as SetupContext),
  }))() as unknown as GraphViewComponent;
