/** Checks a line of a sample that gives its value in a comment. */
export function claim(actual: unknown, stated: unknown): void {
  const [is, said] = [actual, stated].map((value) => JSON.stringify(value));
  if (is !== said) throw new Error(`The sample says ${said}, but the value is ${is}.`);
}
