// Rewrites a built file into forms that mean the same, and that an application's minifier makes smaller.
import { minify } from 'terser';
import ts from 'typescript';
import { arrange } from './arrange.js';
import { nodesOf, parse } from './syntax.js';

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

/**
 * The names of functions and variables stay, and so do line breaks, so that a stack trace can be read.
 * In code that `usesDom`, reading a property may have an effect.
 */
export async function tighten(code, { usesDom = false } = {}) {
  const compressed = await minify(unpackLists(code), {
    module: true,
    ecma: 2020,
    mangle: false,
    // Above all this folds constants. A function that is moved to its caller would be made anew in
    // each call, and compresses worse.
    compress: { passes: 2, inline: false, reduce_funcs: false, pure_getters: !usesDom },
    format: { beautify: true, indent_level: 2, preserve_annotations: true },
  });
  return arrange(compressed.code);
}
