// The options that `circular` and `concentric` share.
import { LayoutError, type LayoutOptions, type PreviousOptions } from '@espalier/core';
import { spacingOption } from '@espalier/core/internal';
import {
  choiceOption,
  compareOption,
  nodeSpacingOption,
  type Option,
} from '@espalier/core/toolkit';

/** The way round. The alternating ones put the nodes after the first on each side of it in turn. */
export type Winding = 'clockwise' | 'counterclockwise' | 'alternating-left' | 'alternating-right';

/** The options of any ring of nodes. */
export interface RingOptions<N, E> extends Omit<LayoutOptions<N, E>, 'direction'>, PreviousOptions {
  /** The least clear gap between nodes on a ring. Default: 20. */
  nodeSpacing?: number;
  /** The least gap between nodes that no path joins; of two, the larger. Default: they are spaced like any others. */
  componentSpacing?: LayoutOptions['componentSpacing'];
  /** Where a ring starts, in degrees clockwise from the x axis. Default: −90, the top. */
  startAngle?: number;
  /** The way round. Default: `'clockwise'`. */
  winding?: Winding;
  /** What counts as a node's diameter. `'longer-side'` suits round nodes. Default: `'diagonal'`. */
  diameter?: 'diagonal' | 'longer-side';
}

/** Whether the caller gave `componentSpacing`. Its default would override a smaller `nodeSpacing`. */
const spacesParts: Option<never, boolean> = {
  isDerived: true,
  resolve: (_given, _name, _model, others) => others.componentSpacing !== undefined,
};

export function refuseClash(message: string): never {
  throw new LayoutError('invalid-option', `Option ${message}.`);
}

/** Whether the layout chooses the order. */
const optimizes: Option<never, boolean> = {
  isDerived: true,
  resolve(_given, _name, _model, { sorting, winding, compare }) {
    const alternates = `${winding}`.startsWith('alternating');
    if (alternates && sorting === 'optimized') {
      refuseClash('sorting "optimized" would be undone by an alternating winding; leave one out');
    }
    return sorting ? sorting === 'optimized' : !alternates && !compare;
  },
};

export const RING_OPTIONS = /* @__PURE__ */ (() => ({
  sorting: choiceOption('optimized', 'input', 'reverse', 'ascending', 'descending'),
  nodeSpacing: nodeSpacingOption,
  spacesParts,
  startAngle: spacingOption(-90),
  winding: choiceOption<Winding>(
    'clockwise',
    'counterclockwise',
    'alternating-left',
    'alternating-right',
  ),
  diameter: choiceOption('diagonal', 'longer-side'),
  compare: compareOption,
  optimizes,
}))();
