// Gives the declarations of a built file the form and the order that compress best.
import { transformSync } from 'esbuild';
import ts from 'typescript';
import { orderAlike, startsWithWords } from './alike.js';
import { nodesOf, parse } from './syntax.js';

const { SyntaxKind } = ts;

/** What has no effect when it is evaluated, and reads nothing but variables. */
const INERT = new Set(
  `VariableDeclaration Identifier ObjectLiteralExpression PropertyAssignment ArrayLiteralExpression
  ShorthandPropertyAssignment ParenthesizedExpression StringLiteral NoSubstitutionTemplateLiteral
  NumericLiteral RegularExpressionLiteral NullKeyword VoidExpression PrefixUnaryExpression
  BinaryExpression PlusToken MinusToken AsteriskToken SlashToken AsteriskAsteriskToken
  ClassExpression PropertyDeclaration`
    .split(/\s+/)
    .map((kind) => SyntaxKind[kind]),
);

/** The declarations and other statements at the top of a file, less its imports and exports. */
const unitsOf = ({ statements }) =>
  statements
    .filter((node) => !ts.isImportDeclaration(node) && !ts.isExportDeclaration(node))
    .flatMap((node) => (ts.isVariableStatement(node) ? node.declarationList.declarations : node));

const needsOwnCall = (node) =>
  node.kind === SyntaxKind.ThisKeyword || ts.isMetaProperty(node) || node.text === 'arguments';

/** A unit as a statement of its own. A function becomes an arrow if it can. */
function textOf(unit) {
  if (ts.isVariableDeclaration(unit)) return `var ${unit.getText()};`;
  const isPlain = ts.isFunctionDeclaration(unit) && !unit.asteriskToken && !unit.modifiers;
  if (!isPlain || nodesOf(unit).some(needsOwnCall)) return unit.getText();
  const { name, parameters, body } = unit;
  const list = unit.getSourceFile().text.slice(parameters.pos, parameters.end);
  return `var ${name.text} = (${list}) => ${body.getText()};`;
}

const isCode = (node) =>
  ts.isFunctionLike(node) && !(node.name && ts.isComputedPropertyName(node.name));
const isRead = (node) =>
  ts.isIdentifier(node) &&
  (node.parent.name !== node || ts.isShorthandPropertyAssignment(node.parent));

/** By unit: those that must come before it. Nothing if it acts, or reads a variable that changes. */
function needsOf(file, units) {
  const unitNamed = new Map(
    units.flatMap(({ name }, at) => (name ? nodesOf(name).map(({ text }) => [text, at]) : [])),
  );
  const written = nodesOf(file).filter(
    (node) => ts.isIdentifier(node) && ts.isAssignmentTarget(node),
  );
  const changing = new Set(written.map(({ text }) => text));
  return units.map((unit) => {
    const evaluated = nodesOf(unit, isCode).filter((node) => !isCode(node));
    const read = evaluated.filter(isRead).map(({ text }) => text);
    const isInert = evaluated.every(({ kind }) => INERT.has(kind));
    if (!isInert || read.some((name) => changing.has(name))) return undefined;
    return read.flatMap((name) => unitNamed.get(name) ?? []);
  });
}

/** The indices of the units, as they would lie best in an application's bundle. */
function bestOrder(imports, texts, exports) {
  const { code } = transformSync([...imports, ...texts, ...exports].join('\n'), {
    format: 'esm',
    treeShaking: false,
    minifyIdentifiers: true,
    minifyWhitespace: true,
  });
  const minified = unitsOf(parse(code)).map((unit) => unit.getText());
  if (minified.length !== texts.length) throw new Error('Minifying has changed the declarations.');
  const order = orderAlike(minified);
  // A file without imports comes first in a bundle, and its words are to meet those of the next.
  const isFirst = imports.length === 0;
  return startsWithWords(order.map((at) => minified[at]).join()) === isFirst
    ? order.reverse()
    : order;
}

/** Functions and plain data go next to their like. All that acts comes last, in the order that it had. */
export function arrange(code) {
  const file = parse(code);
  const units = unitsOf(file);
  const [texts, needs] = [units.map(textOf), needsOf(file, units)];
  const [imports, exports] = [ts.isImportDeclaration, ts.isExportDeclaration].map((isWanted) =>
    file.statements.filter(isWanted).map((node) => node.getText()),
  );
  const [placed, waiting] = [new Set(), []];
  const isReady = (at) => !placed.has(at) && needs[at]?.every((other) => placed.has(other));
  for (const next of bestOrder(imports, texts, exports)) {
    waiting.push(next);
    for (let at; (at = waiting.find(isReady)) !== undefined;) placed.add(at);
  }
  const order = [...new Set([...placed, ...units.keys()])];
  return `${[...imports, ...order.map((at) => texts[at]), ...exports].join('\n\n')}\n`;
}
