// DOT's grammar. Each statement is run as soon as it is read, so there is no syntax tree.
import { show } from '@espalier/core/internal';
import { Evaluation, NO_VALUES, type End, type Link, type Scope } from './evaluate.js';
import { Lexer, type Token } from './lexer.js';
import type { DotFile, Value, Values } from './model.js';
import type { Source } from './source.js';
import { refuseSyntax } from './syntax-error.js';

/** A statement of nodes or subgraphs, with or without edges between them, as far as it is read. */
interface Chain {
  place: number;
  links: Link[];
}

/** A body in braces, and the statement of the body around it that waits for its end. */
interface Body {
  scope: Scope;
  chain?: Chain;
}

class Parser {
  readonly #source: Source;
  readonly #lexer: Lexer;
  readonly #evaluation: Evaluation;
  readonly #bodies: Body[] = [];
  /** The places of the brackets that are open. */
  readonly #brackets: number[] = [];

  constructor(source: Source) {
    this.#source = source;
    this.#lexer = new Lexer(source.text);
    const place = this.#lexer.start;
    const isStrict = this.#accept('strict');
    const isDirected = this.#accept('digraph');
    if (!isDirected) this.#expect('graph');
    const name = this.#optionalName();
    this.#evaluation = new Evaluation(source, { name, place, isStrict, isDirected });
    this.#open('{');
    this.#bodies.push({ scope: this.#evaluation.top });
  }

  file(): DotFile {
    const [bodies, lexer] = [this.#bodies, this.#lexer];
    while (bodies.length > 0) {
      const { scope, chain } = bodies[bodies.length - 1];
      if (lexer.token !== '}') this.#statement(scope);
      else {
        this.#close('}');
        bodies.pop();
        chain?.links.push(scope.subgraph);
        if (chain) this.#chain(chain, bodies[bodies.length - 1].scope);
      }
    }
    if (/[^\s;]/.test(this.#source.text.slice(lexer.start))) {
      const what = /^(strict|graph|digraph)$/.test(lexer.token) ? 'another graph' : 'more text';
      this.#source.warn(lexer.start, `${what} follows the graph's closing "}"`, 'it was not read');
    }
    return this.#evaluation.file;
  }

  #statement(scope: Scope): void {
    const { token, start: place } = this.#lexer;
    if (token === '{' || token === 'subgraph') return this.#subgraph({ place, links: [] }, scope);
    if (token === 'graph' || token === 'node' || token === 'edge') {
      this.#lexer.next();
      if (this.#lexer.token !== '[') this.#refuse();
      this.#evaluation.setDefaults(token, this.#attributes(), scope);
    } else {
      const name = this.#id();
      if (!this.#accept('='))
        return this.#chain({ place, links: [this.#ends(name, scope)] }, scope);
      this.#evaluation.setDefaults('graph', new Map([[name.text, this.#id()]]), scope);
    }
    this.#accept(';');
  }

  /** Reads on after a link, to the statement's end or into a subgraph, whose end comes back here. */
  #chain(chain: Chain, scope: Scope): void {
    while (this.#operator()) {
      const { token } = this.#lexer;
      if (token === '{' || token === 'subgraph') return this.#subgraph(chain, scope);
      chain.links.push(this.#ends(this.#id(), scope));
    }
    this.#evaluation.runChain(chain.links, this.#attributes(), scope, chain.place);
    this.#accept(';');
  }

  #operator(): boolean {
    const { token, start } = this.#lexer;
    if (token !== '->' && token !== '--') return false;
    const { isDirected } = this.#evaluation.file;
    const right = isDirected ? '->' : '--';
    if (this.#accept(right)) return true;
    const problem = `edges of a ${isDirected ? 'digraph' : 'graph'} are written "${right}", not "${token}"`;
    return this.#source.reading.fail(this.#source.lineOf(start), problem);
  }

  #subgraph(chain: Chain, outer: Scope): void {
    const place = this.#lexer.start;
    const name = this.#accept('subgraph') ? this.#optionalName() : undefined;
    this.#open('{');
    this.#bodies.push({ scope: this.#evaluation.enter(name, place, outer), chain });
  }

  /** Nodes between commas, of which the first one's name has been read. */
  #ends(first: Value, scope: Scope): End[] {
    const ends = [this.#end(first, scope)];
    while (this.#accept(',')) ends.push(this.#end(this.#id(), scope));
    return ends;
  }

  #end(name: Value, scope: Scope): End {
    const node = this.#evaluation.node(name, scope);
    const place = this.#lexer.start;
    if (!this.#accept(':')) return { node };
    let { text } = this.#id();
    if (this.#accept(':')) text += `:${this.#id().text}`;
    return { node, port: { text, isHtml: false, place } };
  }

  #attributes(): Values {
    const lexer = this.#lexer;
    let values: Map<string, Value> | undefined;
    while (lexer.token === '[') {
      this.#open('[');
      while ((lexer.token as Token) !== ']') {
        const name = this.#id().text;
        this.#expect('=');
        this.#evaluation.set((values ??= new Map<string, Value>()), name, this.#id());
        if (!this.#accept(',')) this.#accept(';');
      }
      this.#close(']');
    }
    return values ?? NO_VALUES;
  }

  #optionalName(): string | undefined {
    return this.#lexer.token === '{' ? undefined : this.#id().text;
  }

  #id(): Value {
    const [lexer, source] = [this.#lexer, this.#source];
    const { token, start: place, end } = lexer;
    let text = lexer.word;
    if (token === 'name') {
      if (/[\u00a0\u201c\u201d]/.test(text)) {
        const problem = `${show(text)} has a no-break space or a curly quote`;
        source.warn(place, problem, 'it was read as part of the name');
      }
    } else if (token === 'number') {
      if (/[\p{L}_.]/u.test(source.text[end] ?? '')) {
        const problem = `the number ${show(text)} runs into the text after it`;
        source.warn(place, problem, 'they were read apart, so put them in quotes if they are one');
      }
    } else if (token === 'unclosed') refuseSyntax(source, end, place);
    else if (token !== 'string' && token !== 'html') this.#refuse();
    lexer.next();
    while (token === 'string' && this.#accept('+')) {
      text += lexer.word;
      this.#expect('string');
    }
    return { text, isHtml: token === 'html', place };
  }

  #open(bracket: Token): void {
    const place = this.#lexer.start;
    this.#expect(bracket);
    this.#brackets.push(place);
  }

  #close(bracket: Token): void {
    this.#expect(bracket);
    this.#brackets.pop();
  }

  #accept(token: Token): boolean {
    if (this.#lexer.token !== token) return false;
    this.#lexer.next();
    return true;
  }

  #expect(token: Token): void {
    if (!this.#accept(token)) this.#refuse();
  }

  #refuse(): never {
    return refuseSyntax(this.#source, this.#lexer.start, this.#brackets.at(-1));
  }
}

/** The nodes, edges and subgraphs that a file's statements make. */
export const parse = (source: Source): DotFile => new Parser(source).file();
