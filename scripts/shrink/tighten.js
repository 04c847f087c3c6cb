// Rewrites a built file into forms that mean the same, and that an application's minifier makes smaller.
import { minify } from 'terser';
import ts from 'typescript';
import { nodesOf } from './syntax.js';

const parse = (code) => ts.createSourceFile('chunk.js', code, ts.ScriptTarget.Latest, true);

/** Whether a declaration is like `[a, b] = [c, d]`, and reads nothing before the last value is made. */
function isPlainList({ name, initializer: list }) {
  if (!ts.isArrayBindingPattern(name) || !list || !ts.isArrayLiteralExpression(list)) return false;
  const isPlain = (element, at, { length }) =>
    ts.isBindingElement(element) &&
    !element.initializer &&
    !element.dotDotDotToken &&
    (ts.isIdentifier(element.name) || at === length - 1) &&
    !ts.isSpreadElement(list.elements[at]) &&
    !ts.isOmittedExpression(list.elements[at]);
  const { length } = list.elements;
  return length > 0 && name.elements.length === length && name.elements.every(isPlain);
}

/** `let [a, b] = [c, d]` becomes `let a = c, b = d`. */
export function unpackLists(code) {
  const edits = nodesOf(parse(code))
    .filter((node) => ts.isVariableDeclaration(node) && isPlainList(node))
    .flatMap(({ name, initializer: { elements, end } }) => [
      ...elements.map((value, at) => [
        at ? elements[at - 1].end : name.getStart(),
        value.pos,
        `${at ? ',' : ''} ${name.elements[at].getText()} = `,
      ]),
      [elements.at(-1).end, end, ''],
    ]);
  let [result, done] = ['', 0];
  for (const [start, end, text] of edits.sort((a, b) => a[0] - b[0])) {
    if (start < done) continue;
    result += code.slice(done, start) + text;
    done = end;
  }
  return result + code.slice(done);
}

const needsOwnCall = (node) =>
  node.kind === ts.SyntaxKind.ThisKeyword || ts.isMetaProperty(node) || node.text === 'arguments';
const canBeArrow = (node) =>
  ts.isFunctionDeclaration(node) &&
  !node.asteriskToken &&
  !node.modifiers &&
  !nodesOf(node).some(needsOwnCall);

const namesIn = (node) => nodesOf(node).flatMap((one) => (ts.isIdentifier(one) ? one.text : []));
const declaredBy = (node) =>
  (node.declarationList?.declarations ?? [node]).flatMap(({ name }) => (name ? namesIn(name) : []));

/** Top-level functions become arrows. These are not hoisted, so each moves above what could call it. */
export function useArrows(code) {
  const { statements } = parse(code);
  const declarations = new Map(
    statements.flatMap((node) => declaredBy(node).map((name) => [name, node])),
  );
  const [order, reached] = [new Set(), new Set([undefined])];
  for (const statement of statements) {
    const needed = ts.isFunctionDeclaration(statement) ? [] : [statement];
    for (const node of needed) {
      for (const other of namesIn(node).map((name) => declarations.get(name))) {
        if (!reached.has(other)) needed.push(other);
        reached.add(other);
      }
    }
    for (const node of needed.filter(canBeArrow).sort((a, b) => a.pos - b.pos)) order.add(node);
    order.add(statement);
  }
  const arrowOf = ({ name, parameters, body }) =>
    `var ${name.text} = (${code.slice(parameters.pos, parameters.end)}) => ${body.getText()};`;
  return Array.from(order, (node) => `${canBeArrow(node) ? arrowOf(node) : node.getText()}\n`).join(
    '\n',
  );
}

/** The names of functions and variables stay, and so do line breaks, so that a stack trace can be read. */
export async function tighten(code) {
  const compressed = await minify(unpackLists(code), {
    module: true,
    ecma: 2020,
    mangle: false,
    // Above all this folds constants. A function that is moved to its caller would be made anew in
    // each call, and compresses worse.
    compress: { passes: 2, inline: false, reduce_funcs: false },
    format: { beautify: true, indent_level: 2, preserve_annotations: true },
  });
  return useArrows(compressed.code);
}
