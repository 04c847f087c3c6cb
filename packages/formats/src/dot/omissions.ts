/** What a file can show that is not drawn: the problem, and what became of it. */
export const OMISSIONS = {
  image: ['an image is in a file of its own', 'images are drawn only from data: URLs'],
  link: ['a link is not relative, http, https, mailto or tel', 'such links were left out'],
  background: ['the graph has a drawing as its "_background"', 'it is not drawn'],
  gradient: ['a fill has several colours', 'gradients, stripes and wedges get their first'],
  strands: ['a line has several colours', 'such lines get their first'],
  shape: ['a shape cannot be drawn exactly', 'such nodes get the nearest outline'],
  taper: ['an edge is tapered', 'such edges are drawn evenly wide'],
  decorate: ['"decorate" ties a label to its edge', 'no such lines are drawn'],
  border: ['a border within a label is rounded, dashed or dotted', 'such borders are drawn plain'],
  color: ['an HTML label has an unknown colour', 'such colours were left out'],
  overline: ['text is overlined', 'no overlines are drawn'],
  markup: ['an end label or an xlabel has fonts or a table', 'such labels are drawn as plain text'],
} as const;

export type Omission = keyof typeof OMISSIONS;
