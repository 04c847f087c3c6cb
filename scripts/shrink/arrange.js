// Gives the declarations of a built file the form and the order that compress best.
import { transformSync } from 'esbuild';
import ts from 'typescript';
import { orderAlike, startsWithWords } from './alike.js';
import { searchOrders } from './search.js';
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

function dissect(code) {
  const file = parse(code);
  const units = unitsOf(file);
  const [imports, exports] = [ts.isImportDeclaration, ts.isExportDeclaration].map((isWanted) =>
    file.statements.filter(isWanted).map((node) => node.getText()),
  );
  return { imports, exports, texts: units.map(textOf), needs: needsOf(file, units) };
}

/** The file with its units as near to an order as is safe. All that acts comes last, as it was. */
function assemble({ imports, exports, texts, needs }, wished) {
  const [placed, waiting] = [new Set(), []];
  const isReady = (at) => !placed.has(at) && needs[at]?.every((other) => placed.has(other));
  for (const next of wished) {
    waiting.push(next);
    for (let at; (at = waiting.find(isReady)) !== undefined;) placed.add(at);
  }
  const order = [...new Set([...placed, ...texts.keys()])];
  return `${[...imports, ...order.map((at) => texts[at]), ...exports].join('\n\n')}\n`;
}

/** The units as they would stand in an application's bundle. */
function minified(texts) {
  const { code } = transformSync(`function scope() {${texts.join('\n')}}`, {
    minifyIdentifiers: true,
    minifyWhitespace: true,
  });
  const units = unitsOf(parse(code).statements[0].body);
  if (units.length !== texts.length) throw new Error('Minifying has changed the declarations.');
  return units.map((unit) => unit.getText());
}

/** Puts functions and plain data next to their like. */
export function arrange(code) {
  const file = dissect(code);
  const texts = minified(file.texts);
  const order = orderAlike(texts);
  // A file without imports comes first in a bundle, and its words are to meet those of the next.
  const isFirst = file.imports.length === 0;
  if (startsWithWords(order.map((at) => texts[at]).join()) === isFirst) order.reverse();
  return assemble(file, order);
}

/** Arranges files further that follow each other in most bundles, by how they compress together. */
export function arrangeTogether(codes, tries) {
  const files = codes.map(dissect);
  const all = minified(files.flatMap(({ texts }) => texts));
  const lists = files.map(({ texts, needs }) => ({
    texts: all.splice(0, texts.length),
    movable: [...needs, undefined].indexOf(undefined),
  }));
  return searchOrders(lists, tries).map((order, at) => assemble(files[at], order));
}
