// What both kinds of diagram are parsed into.
import type { Direction } from '@espalier/core';
import type { Arrowhead } from '@espalier/core/scene';
import type { Reading } from '../shared/reading.js';

/** CSS properties and their values. */
export type Css = Map<string, string>;

/** A node, a state, a subgraph or a composite state. */
export interface Item {
  id: string;
  line: number;
  /** As written, with its markup. Default: its id. */
  text?: string;
  /** The lines of a state below its name. */
  details?: string[];
  /** The short name that Mermaid has for it. */
  shape?: string;
  parent?: string;
  isGroup?: boolean;
  direction?: Direction;
}

export interface Link {
  source: string;
  target: string;
  line: number;
  id?: string;
  text?: string;
  stroke?: 'dotted' | 'thick' | 'invisible';
  sourceArrow?: Arrowhead;
  targetArrow: Arrowhead;
  length: number;
}

const DIRECTIONS: Readonly<Record<string, Direction>> = {
  BT: 'up',
  '^': 'up',
  LR: 'right',
  '>': 'right',
  RL: 'left',
  '<': 'left',
};

export const directionOf = (word = ''): Direction => DIRECTIONS[word.toUpperCase()] ?? 'down';

export class Diagram {
  readonly reading: Reading;
  direction: Direction = 'down';
  readonly items = new Map<string, Item>();
  readonly links: Link[] = [];
  /** By id. Classes, styles and clicks may come before what they name. */
  readonly classes = new Map<string, Set<string>>();
  readonly styles = new Map<string, Css>();
  readonly clicks = new Map<string, { link?: string; tooltip?: string; line: number }>();
  /** By the name of the class. */
  readonly classStyles = new Map<string, Css>();
  /** By the link's number, or `default`. */
  readonly linkStyles = new Map<string, Css>();

  constructor(reading: Reading) {
    this.reading = reading;
  }

  /** The item of this id, which is added if it is new. */
  item(id: string, line: number): Item {
    const known = this.items.get(id);
    if (known) return known;
    this.reading.checkLimit('nodes', this.items.size + 1, line);
    const item = { id, line };
    this.items.set(id, item);
    return item;
  }

  addLink(link: Link): void {
    this.reading.checkLimit('edges', this.links.push(link), link.line);
  }

  addClass(id: string, name: string): void {
    this.classes.set(id, (this.classes.get(id) ?? new Set<string>()).add(name));
  }
}
