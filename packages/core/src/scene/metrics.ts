/** From the middle of a line to its baseline, as a share of the font size. */
export const BASELINE = 0.35;

/** The gap between the outlines of a node that has several. */
export const OUTLINE_GAP = 4;

/** Where spaces are kept, a tab is four of them. */
export const withoutTabs = (text: string): string => text.replaceAll('\t', '    ');

/** The fonts of monospaced text. All are about as wide as it is measured. Some painters miss quoted names. */
export const MONOSPACE = 'Menlo, Liberation Mono, DejaVu Sans Mono, Courier New, monospace';

/** Between a group's border and a table that is its title. */
export const TABLE_TITLE_MARGIN = 4;
