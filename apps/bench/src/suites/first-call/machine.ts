// The states of a download: 9 nodes and 14 labelled edges, of which 2 are loops.
const TRANSITIONS = [
  ['idle', 'resolving', 'start'],
  ['resolving', 'connecting', 'found'],
  ['resolving', 'failed', 'unknown'],
  ['connecting', 'receiving', 'accepted'],
  ['connecting', 'waiting', 'refused'],
  ['waiting', 'waiting', 'tick'],
  ['waiting', 'connecting', 'retry'],
  ['waiting', 'failed', 'give up'],
  ['receiving', 'receiving', 'data'],
  ['receiving', 'paused', 'pause'],
  ['paused', 'connecting', 'resume'],
  ['receiving', 'checking', 'end'],
  ['checking', 'done', 'valid'],
  ['checking', 'waiting', 'corrupt'],
] as const;

export const nodes = [...new Set(TRANSITIONS.flatMap(([from, to]) => [from, to]))].map((id) => ({
  id,
  width: 24 + 8 * id.length,
  height: 36,
}));

export const edges = TRANSITIONS.map(([source, target, text]) => ({
  source,
  target,
  label: { width: 7 * text.length, height: 16 },
}));
