// The statements of a state diagram.
import type { Direction } from '@espalier/core';
import { show } from '@espalier/core/internal';
import { Diagram, directionOf, type Item } from './diagram.js';
import type { Scanner } from './scanner.js';
import { readStyling } from './styling.js';

const ID =
  /[ \t]*(\[\*\]|"[^"\n]*"|(?:[^\s:;{}<>[%-]|-(?![->])){1,4000})(?::::([\w]+(?:-\w+)*))?[ \t]*/y;
const HAS_ARROW = /(?=[^\n:;]{0,400}-->)/y;
const WORD = /((?:[^\s:;{}<>[%"-]|-(?![->])){1,4000})[ \t]*/y;
const PSEUDOSTATES: Readonly<Record<string, string>> = {
  fork: 'fork',
  join: 'fork',
  choice: 'choice',
};

/** A composite state that is open. */
interface Scope {
  item: Item;
  /** What new states go into: the state itself, or its latest concurrent region. */
  holder: Item;
  regions: number;
  members: Item[];
}

export const parseState = (scanner: Scanner): Diagram => new StateParser(scanner).parse();

class StateParser {
  private readonly scanner: Scanner;
  private readonly diagram: Diagram;
  private readonly open: Scope[] = [];
  private readonly unfinished = new Set<Item>();
  private readonly notes: { note: Item; state: Item; isLeft: boolean }[] = [];

  constructor(scanner: Scanner) {
    this.scanner = scanner;
    this.diagram = new Diagram(scanner.reading);
  }

  parse(): Diagram {
    const { scanner, diagram, open } = this;
    scanner.take(/[\w-]+/y);
    while (scanner.toStatement()) {
      const direction = scanner.take(/direction[ \t]+(TB|TD|BT|LR|RL)\b/y)?.[1];
      if (direction) (open.at(-1)?.item ?? diagram).direction = directionOf(direction);
      else if (scanner.take(/hide empty description|scale \d+ width/y)) continue;
      else if (scanner.take(/\}/y))
        this.unfinished.delete((open.pop() ?? scanner.fail('"}" has no "{"')).item);
      else if (scanner.take(/--+(?![->])/y)) this.divide();
      else if (scanner.take(/state[ \t]+(?![:\s]|-->)/iy)) this.readDeclaration();
      else if (scanner.take(/note[ \t]+(?=left|right|")/iy)) this.readNote();
      else if (!readStyling(scanner, diagram)) this.readTransition();
    }
    const last = open.at(-1);
    if (last) scanner.fail('a "{" is never closed', last.item.line);
    this.attachNotes();
    return diagram;
  }

  /** A state belongs to the first composite state that mentions it. */
  private mention(id: string): Item {
    const item = this.diagram.item(id, this.scanner.line);
    item.shape ??= 'rounded';
    const scope = this.open.at(-1);
    if (scope && item.parent === undefined && !this.unfinished.has(item)) {
      item.parent = scope.holder.id;
      scope.members.push(item);
    }
    return item;
  }

  private readState(end: 'start' | 'end', mayHaveSpaces = false): Item {
    const { scanner } = this;
    const [, word, name] = scanner.take(ID) ?? scanner.expected('a state');
    const isBare = mayHaveSpaces && !name && !/^["[]/.test(word);
    const id = isBare ? [word, ...this.readWords(word)].join(' ') : word;
    const holder = this.open.at(-1)?.holder.id;
    // No id of the file has a bracket, so these are free.
    const item = this.mention(
      id === '[*]' ? `[*] ${end}${holder ? ` of ${holder}` : ''}` : id.replaceAll('"', ''),
    );
    if (id === '[*]') item.shape = end === 'start' ? 'sm-circ' : 'fr-circ';
    if (name) this.diagram.addClass(item.id, name);
    return item;
  }

  /** The further words of a name in a transition. People write them, though an id has no spaces. */
  private readWords(first: string): string[] {
    const { scanner } = this;
    const words: string[] = [];
    for (let next = scanner.take(WORD); next; next = scanner.take(WORD)) words.push(next[1]);
    if (words.length > 0) {
      const problem = `the state ${show([first, ...words].join(' '))} has a space in its id`;
      scanner.reading.warnOnce('spaces', scanner.line, problem, 'such words were read as one name');
    }
    return words;
  }

  /** The text after a colon, if there is one. */
  private readText(): string | undefined {
    return this.scanner.take(/:(.*)/y)?.[1].split('%%')[0].trim();
  }

  private readTransition(): void {
    const { scanner } = this;
    const { line } = scanner;
    let source = this.readState('start', scanner.take(HAS_ARROW) !== undefined);
    if (scanner.take(/(?=[:\n;}]|%%|$)/y)) return describe(source, this.readText());
    if (!scanner.take(/-->/y)) scanner.expected('"-->" or a colon');
    do {
      const target = this.readState('end', true);
      const text = this.readText();
      this.diagram.addLink({
        source: source.id,
        target: target.id,
        line,
        text,
        targetArrow: 'triangle',
        length: 1,
      });
      source = target;
    } while (scanner.take(/-->/y));
    if (!scanner.take(/(?=[\n;}]|%%|$)/y)) scanner.expected('a colon or the end of the line');
  }

  private readDeclaration(): void {
    const { scanner } = this;
    const text = scanner.take(/"([^"]*)"[ \t]+as[ \t]/y)?.[1];
    const item = this.readState('start');
    describe(item, text ?? scanner.take(/as[ \t]+"([^"]*)"/y)?.[1]);
    describe(item, this.readText());
    const kind = scanner.take(/(?:<<|\[\[)(fork|join|choice)(?:>>|\]\])/iy)?.[1];
    if (kind) item.shape = PSEUDOSTATES[kind.toLowerCase()];
    if (!scanner.take(/\s*\{/y)) return;
    Object.assign(item, { isGroup: true, line: scanner.line });
    // Where a state is spelt out says more than where it was mentioned.
    const around = this.open.at(-1);
    if (around && !this.unfinished.has(item) && item.parent !== around.holder.id) {
      item.parent = around.holder.id;
      around.members.push(item);
    }
    this.unfinished.add(item);
    const depth = this.open.push({ item, holder: item, regions: 0, members: [] });
    scanner.reading.checkLimit('depth', depth, scanner.line);
  }

  /** `--` parts a composite state into regions, of which the first takes the members so far. */
  private divide(): void {
    const { scanner, diagram } = this;
    const scope = this.open.at(-1) ?? scanner.fail('"--" is outside a composite state');
    const addRegion = (): Item =>
      Object.assign(diagram.item(`${scope.item.id} region ${++scope.regions}`, scanner.line), {
        isGroup: true,
        shape: 'region',
        text: '',
        parent: scope.item.id,
      });
    if (scope.regions === 0) {
      const { id } = addRegion();
      for (const member of scope.members) if (member.parent === scope.item.id) member.parent = id;
    }
    scope.holder = addRegion();
  }

  private readNote(): void {
    const { scanner, diagram } = this;
    const { line } = scanner;
    const [, floating, id] = scanner.take(/"([^"]*)"[ \t]+as[ \t]+(\S+)/y) ?? [];
    if (id) return void Object.assign(this.mention(id), { shape: 'note', text: floating });
    const side = (scanner.take(/(left|right)[ \t]+of[ \t]/iy) ??
      scanner.expected('"left of" or "right of"'))[1];
    const state = this.readState('start');
    const text =
      this.readText() ??
      (scanner.take(/([^]*?)\n[ \t]*end note\b/iy) ??
        scanner.fail('a "note" has no "end note"'))[1].trim();
    const note = Object.assign(diagram.item(`note ${this.notes.length + 1}`, line), {
      shape: 'note',
      text,
    });
    this.notes.push({ note, state, isLeft: side.toLowerCase() === 'left' });
  }

  /** A note stands beside its state: in its layer if the flow is upright and the state simple, else in the next. */
  private attachNotes(): void {
    const { diagram } = this;
    for (const { note, state, isLeft } of this.notes) {
      note.parent = state.parent;
      const direction: Direction =
        diagram.items.get(state.parent ?? '')?.direction ?? diagram.direction;
      const [source, target] =
        isLeft === (direction === 'left') ? [state.id, note.id] : [note.id, state.id];
      const length = Number(!!state.isGroup || direction === 'left' || direction === 'right');
      diagram.addLink({
        source,
        target,
        line: note.line,
        stroke: 'dotted',
        targetArrow: 'none',
        length,
      });
    }
    // Where it costs no crossing, layouts keep the order of the nodes.
    const leftOf = new Map(
      this.notes.flatMap(({ note, state, isLeft }) => (isLeft ? [[state, note]] : [])),
    );
    const ordered = [...diagram.items.values()].flatMap((item) => [leftOf.get(item) ?? item, item]);
    diagram.items.clear();
    for (const item of ordered) diagram.items.set(item.id, item);
  }
}

/** A state's first description takes the place of its id, and the others go below. */
function describe(item: Item, text: string | undefined): void {
  if (!text) return;
  if (item.text === undefined) item.text = text;
  else (item.details ??= []).push(text);
}
