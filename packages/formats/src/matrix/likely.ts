/**
 * Whether square rows of numbers are a matrix. Up to four columns could as well be a list of as many
 * edges, so those must also have no loops, and be symmetric or hold only 0 and 1.
 */
export function isLikelyMatrix(values: readonly (readonly number[])[]): boolean {
  if (values.length > 4) return true;
  const isBinary = values.every((row) => row.every((value) => value === 0 || value === 1));
  const hasNoLoops = values.every((row, at) => row[at] === 0);
  const isSymmetric = values.every((row, at) => row.every((value, to) => value === values[to][at]));
  if (values.length === 4) return hasNoLoops || isBinary || isSymmetric;
  return values.length === 3 && hasNoLoops && (isBinary || isSymmetric);
}
