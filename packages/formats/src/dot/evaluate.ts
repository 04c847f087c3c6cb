// Runs a file's statements in order: defaults, edge chains, subgraphs and `strict`.
import { show } from '@espalier/core/internal';
import type { DotEdge, DotFile, DotNode, Subgraph, Value, Values } from './model.js';
import { MOST_DEPTH, TOO_DEEP, type Source, type Syntax } from './syntax.js';

/** Defaults are copied to each item, so without this bound the copies could be quadratic. */
const MOST_ATTRIBUTES = 256;

const NO_VALUES: Values = new Map();

/** An open subgraph, with the defaults that are in force there. */
interface Scope {
  subgraph: Subgraph;
  defaults: Subgraph['own'];
  depth: number;
}

interface End {
  node: DotNode;
  port?: Value;
}

function partsOf(syntax: Syntax): Syntax[] {
  const parts: Syntax[] = [];
  for (let part = syntax.firstChild; part; part = part.nextSibling) {
    if (!part.type.isSkipped) parts.push(part);
  }
  return parts;
}

function valueOf(syntax: Syntax, source: Source): Value {
  const { name, from: place, to } = syntax;
  let text = source.text.slice(place, to);
  if (name === 'HTMLString') return { text: text.slice(1, -1), isHtml: true, place };
  if (name === 'ConcatString') {
    text = partsOf(syntax)
      .map((part) => valueOf(part, source).text)
      .join('');
  } else if (name === 'String') {
    text = text
      .slice(1, -1)
      .replace(/\\[^]/g, (pair) => ({ '\\"': '"', '\\\n': '' })[pair] ?? pair);
  } else if (name === 'Number' && /[\p{L}_.]/u.test(source.text[to] ?? '')) {
    const problem = `the number ${show(text)} runs into the text after it`;
    source.warn(place, problem, 'they were read apart, so put them in quotes if they are one');
  } else if (/[\u00a0\u201c\u201d]/.test(text)) {
    const problem = `${show(text)} has a no-break space or a curly quote`;
    source.warn(place, problem, 'it was read as part of the name');
  }
  return { text, isHtml: false, place };
}

function newSubgraph(name: string | undefined, place: number, outer?: Scope): Subgraph {
  return {
    name,
    place,
    parent: outer?.subgraph,
    children: [],
    members: new Set(),
    own: { graph: NO_VALUES, node: NO_VALUES, edge: NO_VALUES },
    inherited: outer?.defaults.graph ?? NO_VALUES,
  };
}

class Evaluation {
  readonly file: DotFile;
  readonly #source: Source;
  readonly #nodeNamed = new Map<string, DotNode>();
  /** Only in a strict graph. */
  readonly #edgeBetween: Map<string, DotEdge> | undefined;
  /** Counts the repeats that a strict graph merges too, since they are as much work. */
  #edgesWritten = 0;

  constructor(source: Source) {
    const [header, body] = partsOf(source.top);
    const words = partsOf(header);
    const type = words.findIndex(({ name }) => name === 'Graphtype');
    const root = newSubgraph(words[type + 1] && valueOf(words[type + 1], source).text, header.from);
    const isDirected = words[type].firstChild?.name === 'digraph';
    this.#source = source;
    this.#edgeBetween = type > 0 ? new Map() : undefined;
    this.file = { isDirected, root, nodes: [], edges: [] };
    this.#body(body, { subgraph: root, defaults: { ...root.own }, depth: 0 });
  }

  #body(body: Syntax, scope: Scope): void {
    for (let statement = body.firstChild; statement; statement = statement.nextSibling) {
      const { name } = statement;
      if (name === 'GraphAttributeStatement') {
        this.#setDefaults('graph', this.#values([statement]), scope);
      } else if (name === 'AttributeStatement') {
        const [kind, ...lists] = partsOf(statement);
        this.#setDefaults(kind.name as keyof Scope['defaults'], this.#values(lists), scope);
      } else if (name === 'SimpleStatement' || name === 'EdgeStatement') {
        this.#chain(partsOf(statement), scope);
      }
    }
  }

  #setDefaults(kind: keyof Scope['defaults'], values: Values, scope: Scope): void {
    scope.subgraph.own[kind] = this.#merge(scope.subgraph.own[kind], values);
    scope.defaults[kind] = this.#merge(scope.defaults[kind], values);
  }

  #values(lists: readonly Syntax[]): Values {
    if (lists.length === 0) return NO_VALUES;
    const values = new Map<string, Value>();
    for (const pair of lists.flatMap(partsOf)) {
      if (pair.name !== 'Attribute') continue;
      const [name, value] = partsOf(pair).map((part) => valueOf(partsOf(part)[0], this.#source));
      this.#checkCount(values.set(name.text, value), value);
    }
    return values;
  }

  #merge(earlier: Values, later: Values): Values {
    if (later.size === 0) return earlier;
    if (earlier.size === 0) return later;
    const values = new Map(earlier);
    for (const [name, value] of later) this.#checkCount(values.set(name, value), value);
    return values;
  }

  #checkCount(values: Values, { place }: Value): void {
    if (values.size <= MOST_ATTRIBUTES) return;
    const problem = `one item has more than ${MOST_ATTRIBUTES} attributes; remove some`;
    this.#source.reading.fail(this.#source.lineOf(place), problem, 'limit-exceeded');
  }

  #checkLimit(name: 'nodes' | 'edges' | 'depth', count: number, place: number): void {
    const { reading, lineOf } = this.#source;
    if (count > reading.limits[name]) reading.checkLimit(name, count, lineOf(place));
  }

  /** A statement of nodes or subgraphs, with or without edges between them. */
  #chain(parts: readonly Syntax[], scope: Scope): void {
    const values = this.#values(parts.filter(({ name }) => name === 'Attributes'));
    const links: (End[] | Subgraph)[] = [];
    for (const part of parts) {
      if (part.name === 'Edgeop') this.#checkOperator(part);
      else if (part.name === 'Subgraph') links.push(this.#subgraph(part, scope));
      else if (part.name === 'Node') links.push([this.#end(part, scope)]);
      else if (part.name === 'NodeList')
        links.push(partsOf(part).map((at) => this.#end(at, scope)));
    }
    const [first] = links;
    if (links.length > 1) this.#connect(links, values, scope, parts[0].from);
    else if (Array.isArray(first)) {
      for (const { node } of first) node.values = this.#merge(node.values, values);
    } else if (values.size > 0) {
      const outcome = 'they were left out, so set them with "node [...]" inside it';
      this.#source.warn(parts[0].from, 'attributes after a subgraph apply to nothing', outcome);
    }
  }

  #checkOperator({ from, to }: Syntax): void {
    const [kind, right] = this.file.isDirected ? ['digraph', '->'] : ['graph', '--'];
    const written = this.#source.text.slice(from, to);
    if (written === right) return;
    const problem = `edges of a ${kind} are written "${right}", not "${written}"`;
    this.#source.reading.fail(this.#source.lineOf(from), problem);
  }

  #end(syntax: Syntax, scope: Scope): End {
    const [id, port] = partsOf(syntax);
    const { text: name, place } = valueOf(id, this.#source);
    let node = this.#nodeNamed.get(name);
    if (!node) {
      node = { index: this.file.nodes.length, name, place, values: scope.defaults.node };
      this.#checkLimit('nodes', this.file.nodes.push(node), place);
      this.#nodeNamed.set(name, node);
    }
    for (let at = scope.subgraph; at.parent && !at.members.has(node); at = at.parent) {
      at.members.add(node);
    }
    if (!port) return { node };
    const names = partsOf(port).map((part) => valueOf(part, this.#source).text);
    return { node, port: { text: names.join(':'), isHtml: false, place: port.from } };
  }

  #subgraph(syntax: Syntax, outer: Scope): Subgraph {
    const depth = outer.depth + 1;
    this.#checkLimit('depth', depth, syntax.from);
    if (depth > MOST_DEPTH) {
      this.#source.reading.fail(this.#source.lineOf(syntax.from), TOO_DEEP, 'limit-exceeded');
    }
    const parts = partsOf(syntax);
    const id = parts.length > 1 ? partsOf(parts[0])[1] : undefined;
    const name = id && valueOf(id, this.#source).text;
    let subgraph = name === undefined ? undefined : outer.subgraph.named?.get(name);
    if (!subgraph) {
      outer.subgraph.children.push((subgraph = newSubgraph(name, syntax.from, outer)));
      if (name !== undefined) (outer.subgraph.named ??= new Map()).set(name, subgraph);
    }
    const defaults = {
      graph: this.#merge(subgraph.inherited, subgraph.own.graph),
      node: this.#merge(outer.defaults.node, subgraph.own.node),
      edge: this.#merge(outer.defaults.edge, subgraph.own.edge),
    };
    this.#body(parts[parts.length - 1], { subgraph, defaults, depth });
    return subgraph;
  }

  #connect(links: (End[] | Subgraph)[], given: Values, scope: Scope, place: number): void {
    const values = this.#merge(scope.defaults.edge, given);
    const sizeOf = (link: End[] | Subgraph): number =>
      Array.isArray(link) ? link.length : link.members.size;
    const endsOf = (link: End[] | Subgraph): End[] =>
      Array.isArray(link) ? link : Array.from(link.members, (node) => ({ node }));
    for (let at = 1; at < links.length; at++) {
      const count = sizeOf(links[at - 1]) * sizeOf(links[at]);
      if (count === 0) continue;
      this.#checkLimit('edges', (this.#edgesWritten += count), place);
      const heads = endsOf(links[at]);
      for (const tail of endsOf(links[at - 1])) {
        for (const head of heads) this.#edge(tail, head, values, given);
      }
    }
  }

  #edge(tail: End, head: End, values: Values, given: Values): void {
    const [from, to] = [tail.node.index, head.node.index];
    const key =
      this.#edgeBetween && (this.file.isDirected || from < to ? `${from} ${to}` : `${to} ${from}`);
    const twin = key ? this.#edgeBetween?.get(key) : undefined;
    const edge = twin ?? { tail: tail.node, head: head.node, values };
    if (twin) twin.values = this.#merge(twin.values, given);
    else {
      this.file.edges.push(edge);
      if (key) this.#edgeBetween?.set(key, edge);
    }
    if (!tail.port && !head.port) return;
    const [first, second] = edge.tail === tail.node ? [tail, head] : [head, tail];
    const ports = new Map<string, Value>();
    if (first.port) ports.set('tailport', first.port);
    if (second.port) ports.set('headport', second.port);
    edge.values = this.#merge(edge.values, ports);
  }
}

/** The nodes, edges and subgraphs that the statements make. */
export const evaluate = (source: Source): DotFile => new Evaluation(source).file;
