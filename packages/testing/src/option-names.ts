/** A layout's options, sorted. It lists them when it is given one that is like none of them. */
export function optionNames(layout: (input: object, options: object) => unknown): string[] {
  try {
    layout({}, { zzzzzzzzzzzz: 1 });
  } catch (error) {
    const names = /it takes (.*)\.$/.exec(`${error}`)?.[1];
    if (names) return names.split(', ').sort();
    throw error;
  }
  throw new Error('The layout took an option that it cannot have.');
}
