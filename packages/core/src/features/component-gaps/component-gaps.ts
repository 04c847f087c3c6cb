// A `componentSpacing` that differs across the flow and along it. Algorithms see the larger of the two.
import { checkNames, isObject } from '../../errors.js';
import { isSideways } from '../../geometry/sides.js';
import { pack } from '../../layout/pack.js';
import type { Feature } from '../../layout/pipeline.js';
import type { Option } from '../../options/option.js';
import { KERNEL_OPTIONS } from '../../options/shared.js';
import type { Gaps } from '../../options/types.js';

/** Both gaps, if the caller gave them apart. */
export const gapsOption: Option<never, Required<Gaps> | undefined> = {
  isDerived: true,
  resolve(_given, _name, model, others) {
    const given = others.componentSpacing;
    if (!isObject(given)) return undefined;
    checkNames('componentSpacing', given, ['across', 'along']);
    const gap = (key: string): number =>
      KERNEL_OPTIONS.componentSpacing.resolve(
        given[key] ?? undefined,
        `componentSpacing.${key}`,
        model,
        others,
      );
    return { across: gap('across'), along: gap('along') };
  },
};

const largerGap: Option<unknown, number> = {
  resolve(...all) {
    const gaps = gapsOption.resolve(...all);
    return gaps
      ? Math.max(gaps.across, gaps.along)
      : KERNEL_OPTIONS.componentSpacing.resolve(...all);
  },
};

const options = { componentSpacing: largerGap, componentGaps: gapsOption };

export const componentGaps: Feature<typeof options> = { options };

export const packByGaps: Feature<typeof options> = {
  join: ({ settings: { componentGaps: gaps } }, inner) =>
    gaps && {
      place(graph, direction, packer = pack) {
        const least = Math.min(gaps.across, gaps.along);
        const [wider, taller] = isSideways(direction)
          ? [gaps.along, gaps.across]
          : [gaps.across, gaps.along];
        return inner.place(graph, direction, (sizes, _, parts) =>
          packer(
            sizes.map(({ width, height }) => ({
              width: width + wider - least,
              height: height + taller - least,
            })),
            least,
            parts,
          ),
        );
      },
    },
};
