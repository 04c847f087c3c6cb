// The lines of indented text.

export interface Item {
  text: string;
  /** Greater for an item that is deeper. Only the order counts. */
  level: number;
  line: number;
}

/** What `tree`, `npm ls`, Cargo, Maven and Gradle draw before a name, with or without Unicode. */
const BRANCH = /^[\s│┃|]*(?:[├└┣┗╰][─━]*[┬┳]?|[|`+\\]-+[+>]?(?=[^-\s]| ))/;
const BULLET = /^(?:([-*])\1{1,19}|[-*+•◦▪▸‣·–]|\d{1,3}[.)])\s+/;
const TAB = 4;

export function itemsOf(whole: string): Item[] {
  const items: Item[] = [];
  // A tool's output may have kept the codes that colour it in a terminal.
  whole
    .replace(/\p{Cc}\[[\d;]*m/gu, '')
    .split('\n')
    .forEach((row, at) => {
      if (!/[^\s│┃|]/.test(row) || /^\d+ director(y|ies)(, \d+ files?)?\s*$/.test(row)) return;
      const branch = BRANCH.exec(row)?.[0];
      const indent = row.slice(0, row.search(branch ? /[├└┣┗╰]|[|`+\\]-/ : /\S/));
      let level = branch ? 1 : 0;
      for (const space of indent) level += space === '\t' ? TAB - (level % TAB) : 1;
      items.push({ text: row.slice(branch?.length).trim(), level, line: at + 1 });
    });
  const isFlat = items.every(({ level }) => level === items[0].level);
  const numbers = items.map(({ text }) => /^\d+((?:\.\d+){0,20})\.?\s/.exec(text));
  // "2.1 Pears" is under "2 Orchard", and a title above them is the root.
  if (isFlat && numbers.slice(1).every(Boolean) && numbers.some((number) => number?.[1])) {
    return items.map((item, at) => ({ ...item, level: numbers[at]?.[1].split('.').length ?? 0 }));
  }
  // A bullet is under a line that has none, even if it is not indented.
  const hasHeadings = items.length > 0 && !BULLET.test(items[0].text);
  return items.map(({ text, level, line }) => {
    const bare = text.replace(BULLET, '');
    const isUnder = hasHeadings && bare !== text && level === items[0].level;
    // Org mode and wikis repeat a bullet for each level.
    const repeats = bare !== text && /^[-*]/.test(text) ? text.search(/\s/) - 1 : 0;
    return { text: bare, level: level + (isUnder ? 0.5 : 0) + repeats / 50, line };
  });
}
