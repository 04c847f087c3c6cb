// Answers what other libraries call an option, or a direction, with our name for it.
import { checkNames, nearestName } from '../../errors.js';
import type { Feature } from '../../layout/pipeline.js';
import { refuseOption } from '../../options/option.js';

/** By a name of ours: a pattern for those that other libraries use, in lower case. */
export type PeerNames = Readonly<Record<string, RegExp>>;

const SHARED: PeerNames = {
  nodeSpacing: /nodesep|nodenode$|^(minnode|column)?spacing$/,
  componentSpacing: /componentcomponent|arrangementspacing/,
  routing: /splines|edgerouting/,
  origin: /arrangementorigin/,
  seed: /randomseed/,
};

const WAYS: Record<string, string> = { TB: 'down', BT: 'up', LR: 'right', RL: 'left' };

/** `own` has the names that only one family of layouts knows. */
export const peerNames = (own?: PeerNames): Feature => ({
  checkNames(owner, options, names) {
    const table = { ...SHARED, ...own };
    checkNames(
      owner,
      options,
      names,
      (word) =>
        names.find((name) => table[name]?.test(word.toLowerCase())) ?? nearestName(word, names),
    );
    for (const way in WAYS) {
      if (options.direction === way) refuseOption('direction', way, `"${WAYS[way]}"`);
    }
  },
});
