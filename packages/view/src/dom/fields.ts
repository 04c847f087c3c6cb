// What a person has done to the caller's content, read from one element and given to its successor.

const isEditor = (element: Element): boolean =>
  element.matches('[contenteditable]:not([contenteditable=false])');

export const isField = (element: Element): boolean =>
  element.matches('input,textarea,select,details') || isEditor(element);

/** All that is in an element, in open shadow roots too. */
export function elementsIn(parent: Element): Element[] {
  const found = [...parent.querySelectorAll('*')];
  // The list grows on the way, so nested roots have their turn.
  for (const { shadowRoot } of found)
    for (const inner of shadowRoot?.querySelectorAll('*') ?? []) found.push(inner);
  return found;
}

/** The one of `now` that stands for one of `old`. Other elements may have come or gone around it. */
export function successorOf(element: Element, old: Element[], now: Element[]): Element | undefined {
  if (now.includes(element)) return element;
  const like = (list: Element[], names: string[]): Element[] =>
    list.filter(
      (other) =>
        other.localName === element.localName &&
        names.every((name) => other.getAttribute(name) === element.getAttribute(name)),
    );
  const kind = ['type', 'name', 'contenteditable'];
  for (const names of [[...kind, 'id', 'class'], [...kind, 'id'], kind]) {
    const [before, after] = [like(old, names), like(now, names)];
    if (before.length === after.length || names === kind) return after[before.indexOf(element)];
  }
  return undefined;
}

type Input = HTMLInputElement;

function propertyOf(field: Element): 'open' | 'checked' | 'files' | 'value' {
  if (field.matches('details')) return 'open';
  if (field.matches('[type=checkbox],[type=radio]')) return 'checked';
  return field.matches('[type=file]') ? 'files' : 'value';
}

const choicesOf = (field: Element): HTMLOptionElement[] => [...field.querySelectorAll('option')];

/** As text that tells whether it has changed. */
export function valueOf(field: Element): string {
  if (isEditor(field)) return field.innerHTML;
  if (field.matches('select'))
    return choicesOf(field)
      .flatMap(({ selected, value }) => (selected ? value : []))
      .join('\0');
  const name = propertyOf(field);
  return `${Reflect.get(field, name === 'files' ? 'value' : name)}`;
}

export function copyValue(from: Element, to: Element): void {
  if (isEditor(from)) to.replaceChildren(...from.childNodes);
  else if (from.matches('select')) {
    const chosen = new Set(valueOf(from).split('\0'));
    for (const choice of choicesOf(to)) choice.selected = chosen.has(choice.value);
  } else Reflect.set(to, propertyOf(from), Reflect.get(from, propertyOf(from)));
}

/** Where the caret is. */
export interface Caret {
  /** Whether the field shows text that its value lacks, such as the point of "1.". */
  isUnfinished?: boolean;
  /** Puts it in a field that has the focus. */
  putIn(field: Element): void;
}

/** After reading it, the field's own may have to be put back. */
export function caretOf(field: Element): Caret | undefined {
  if (isEditor(field)) return editorCaret(field);
  if (field.matches('input:is([type=number],[type=email])')) return hiddenCaret(field as Input);
  const { selectionStart: start, selectionEnd: end, selectionDirection: way } = field as Input;
  if (typeof start !== 'number') return undefined;
  return { putIn: (next) => (next as Input).setSelectionRange(start, end, way ?? undefined) };
}

/** These fields do not tell their selection, but the document's can be moved through them. */
function hiddenCaret(field: Input): Caret {
  const selection = field.ownerDocument.getSelection();
  const textTo = (way: string): string => {
    selection?.modify('extend', way, 'documentboundary');
    return `${selection}`;
  };
  const { length } = `${selection}`;
  if (length > 0) selection?.modify('move', 'forward', 'character');
  const tail = textTo('forward').length;
  selection?.modify('move', 'forward', 'documentboundary');
  const text = textTo('backward');
  const isValue = !text || text === field.value || text.replace(',', '.') === field.value;
  return {
    isUnfinished: field.validity.badInput || !isValue,
    putIn(next) {
      // Where the selection does not reach into fields, a new value leaves the caret at its end.
      const { value } = next as Input;
      if (next !== field) for (const step of ['', value]) (next as Input).value = step;
      selection?.modify('move', 'forward', 'documentboundary');
      for (let step = 0; step < tail + length; step++)
        selection?.modify(step < tail ? 'move' : 'extend', 'backward', 'character');
    },
  };
}

function nodesIn(editor: Element): Node[] {
  const walker = editor.ownerDocument.createTreeWalker(editor);
  const nodes: Node[] = [editor];
  while (walker.nextNode()) nodes.push(walker.currentNode);
  return nodes;
}

function editorCaret(editor: Element): Caret | undefined {
  const { ownerDocument: document } = editor;
  const root = editor.getRootNode() as Partial<Document>;
  const {
    anchorNode,
    anchorOffset = 0,
    focusNode,
    focusOffset = 0,
  } = root.getSelection?.() ?? document.getSelection() ?? {};
  if (!anchorNode || !focusNode || !editor.contains(anchorNode)) return undefined;
  const printOf = (nodes: Node[]): string =>
    nodes.map((node) => node.nodeValue ?? node.nodeName).join();
  const nodes = nodesIn(editor);
  const print = printOf(nodes);
  const endAt = (node: Node, offset: number): ((now: Node[]) => [Node, number]) => {
    const range = document.createRange();
    range.setStart(editor, 0);
    range.setEnd(node, offset);
    const { length } = `${range}`;
    return (now) => {
      // A count of characters cannot tell the end of one line from the start of the next.
      if (printOf(now) === print && nodes.includes(node)) return [now[nodes.indexOf(node)], offset];
      let left = length;
      for (const text of now.filter((own) => own.nodeName === '#text') as Text[]) {
        if (left <= text.length) return [text, left];
        left -= text.length;
      }
      return [now[0], now[0].childNodes.length];
    };
  };
  const [anchor, focus] = [endAt(anchorNode, anchorOffset), endAt(focusNode, focusOffset)];
  return {
    putIn(next) {
      const now = nodesIn(next);
      document.getSelection()?.setBaseAndExtent(...anchor(now), ...focus(now));
    },
  };
}
