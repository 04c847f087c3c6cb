import { spacingOption } from '@espalier/core/internal';
import {
  choiceOption,
  layerSpacingOption,
  nodeSpacingOption,
  type Settings,
} from '@espalier/core/toolkit';
import { HIERARCHY_OPTIONS } from '../hierarchy/options.js';

export const TIDY_OPTIONS = /* @__PURE__ */ (() => ({
  ...HIERARCHY_OPTIONS,
  nodeSpacing: nodeSpacingOption,
  subtreeSpacing: spacingOption(undefined),
  layerSpacing: layerSpacingOption,
  layerAlign: choiceOption('center', 'start'),
}))();

export type TidySettings = Settings<typeof TIDY_OPTIONS> & { setsSpots?: boolean };

/** The options of `tree` that the tidy tree alone cannot honour. */
export const FULL_ONLY = [
  'alignment',
  'nodeIndent',
  'nodeIndentPastParent',
  'layerSpacingParentOverlap',
  'breadthLimit',
  'rowSpacing',
  'rowIndent',
  'compaction',
  'parentSpot',
  'childSpot',
  'setsParentSpot',
  'setsChildSpot',
  'commentSpacing',
  'commentMargin',
  'setsSpots',
  'layerStyle',
  'arrangement',
  'treeStyle',
  'alternate',
  'nodeStyle',
  'stackLeaves',
  'comments',
  'assistants',
  'previous',
  'aspectRatio',
] as const;
