// The options that `circular` and `concentric` share.
import type { LayoutOptions } from '@espalier/core';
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
export interface RingOptions<N, E> extends Omit<LayoutOptions<N, E>, 'direction'> {
  /** The least clear gap between nodes on a ring. Default: 20. */
  nodeSpacing?: number;
  /** The least gap between nodes that no path joins. Default: they are spaced like any others. */
  componentSpacing?: number;
  /** Where a ring starts, in degrees clockwise from the x axis. Default: −90, the top. */
  startAngle?: number;
  /** The way round. Default: `'clockwise'`. */
  winding?: Winding;
  /** What counts as a node's diameter. `'longer-side'` suits round nodes. Default: `'diagonal'`. */
  diameter?: 'diagonal' | 'longer-side';
}

/** `componentSpacing` if the caller gave it. Its default would override a smaller `nodeSpacing`. */
const partSpacing: Option<never, number | undefined> = {
  isDerived: true,
  resolve: (_given, _name, _model, others) => others.componentSpacing as number | undefined,
};

export const RING_OPTIONS = /* @__PURE__ */ (() => ({
  nodeSpacing: nodeSpacingOption,
  partSpacing,
  startAngle: spacingOption(-90),
  winding: choiceOption<Winding>(
    'clockwise',
    'counterclockwise',
    'alternating-left',
    'alternating-right',
  ),
  diameter: choiceOption('diagonal', 'longer-side'),
  compare: compareOption,
}))();
