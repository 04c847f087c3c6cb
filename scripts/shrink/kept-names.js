// Which property names must stay as they are. A name is shortened in all its places or in none, so
// it is enough to find those that other code knows, or that are text at run time. Each rule errs
// towards keeping a name, which costs only a few bytes.
import ts from 'typescript';
import { nodesOf, propertyIn } from './syntax.js';
import { typeNames } from './type-names.js';

/** What the language itself looks for on an object. */
const PROTOCOLS =
  'constructor done length next return then throw toJSON toString value valueOf'.split(' ');

/**
 * `files` are the sources to search, and `exported` the symbols that outsiders can import. `isOurs`
 * tells our files from others, and `isStable` those whose own types are a format between releases.
 * Gives a test of a name.
 */
export function keptNames(checker, { files, exported, isOurs, isStable }) {
  const [kept, patterns] = [new Set(PROTOCOLS), []];
  const keep = (name) => void kept.add(name);
  const { flow, isFixed, isPrivate, isPublished, namesOf, print, publish } = typeNames(
    checker,
    isOurs,
    keep,
  );
  const typeAt = (node) => checker.getTypeAtLocation(node);

  for (const found of exported) {
    const symbol = found.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(found) : found;
    if (symbol.flags & ts.SymbolFlags.Value) publish(checker.getTypeOfSymbol(symbol));
    if (symbol.flags & ts.SymbolFlags.Type) publish(checker.getDeclaredTypeOfSymbol(symbol));
  }

  function keepText(node) {
    if (ts.isStringLiteralLike(node) && !ts.isLiteralTypeNode(node.parent)) keep(node.text);
    if (ts.isTemplateExpression(node)) {
      const parts = [node.head, ...node.templateSpans.map((span) => span.literal)];
      const texts = parts.map(({ text }) => text);
      if (/^\w+$/.test(texts.join(''))) patterns.push(new RegExp(`^${texts.join('.*')}$`));
    }
    if (ts.isElementAccessExpression(node) || ts.isComputedPropertyName(node)) {
      const type = typeAt(node.argumentExpression ?? node.expression);
      for (const key of type.isUnion() ? type.types : [type])
        if (key.isStringLiteral()) keep(key.value);
    }
    if (ts.isForInStatement(node)) namesOf(typeAt(node.expression)).forEach(keep);
    if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.InKeyword)
      if (!ts.isStringLiteralLike(node.left) && typeAt(node.left).flags & ts.TypeFlags.StringLike)
        namesOf(typeAt(node.right)).forEach(keep);
  }

  /** A property that is read from the platform's object, or from one whose type does not list it. */
  function keepForeignRead(node, name) {
    const owner = typeAt(ts.isBindingElement(node) ? node.parent : node.expression);
    const property = checker.getApparentType(owner.getNonNullableType()).getProperty(name);
    if (!property?.declarations || isFixed(property)) keep(name);
  }

  /** What the compiler is told without proof may be true of a caller's object. */
  function keepAsserted(from, to) {
    const known = new Set(namesOf(from));
    for (const name of isPrivate(from) ? [] : namesOf(to)) if (!known.has(name)) keep(name);
    flow(from, to);
  }

  /** The unlisted fields of a caller's object are copied too, over any of the same name. */
  function keepOverwritten(spread) {
    const { properties } = spread.parent;
    const later = new Set(properties.slice(properties.indexOf(spread)).map(propertyIn));
    for (const type of [typeAt(spread.parent), checker.getContextualType(spread.parent)])
      for (const name of type ? namesOf(type) : []) if (!later.has(name)) keep(name);
  }

  /** `Object.assign` is like a spread, and turns no name into text. */
  function keepAssigned(call) {
    const [target, ...sources] = call.arguments.map(typeAt);
    for (const source of sources) flow(source, target);
    if (!sources.every(isPrivate)) [target, ...sources].flatMap(namesOf).forEach(keep);
  }

  function keepPassed(call) {
    if (call.expression.getText() === 'Object.assign') return keepAssigned(call);
    const parameters = checker.getResolvedSignature(call)?.declaration?.parameters ?? [];
    call.arguments?.forEach((argument, at) => {
      // As it is declared, since a generic function may do all that its constraints allow.
      const declared = parameters[at] && typeAt(parameters[at]);
      if (declared?.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) print(typeAt(argument));
      else if (declared) flow(typeAt(argument), declared);
    });
  }

  /** What an option resolves to is sent to workers, which are bundled apart from their callers. */
  function keepSetting(option) {
    const resolve = option.getProperty('resolve');
    for (const signature of resolve ? checker.getTypeOfSymbol(resolve).getCallSignatures() : [])
      print(signature.getReturnType());
  }

  for (const file of files) {
    for (const node of nodesOf(file)) {
      const name = propertyIn(node);
      keepText(node);
      if (name && (ts.isPropertyAccessExpression(node) || ts.isBindingElement(node)))
        keepForeignRead(node, name);
      else if (name && isStable(file)) keep(name);
      if (ts.isAssertionExpression(node)) keepAsserted(typeAt(node.expression), typeAt(node));
      if (ts.isTypePredicateNode(node) && node.type)
        keepAsserted(typeAt(node.parameterName), typeAt(node.type));
      if (ts.isSpreadAssignment(node) && isPublished(typeAt(node.expression)))
        keepOverwritten(node);
      if (ts.isCallOrNewExpression(node)) keepPassed(node);
      if (ts.isCallExpression(node) || ts.isObjectLiteralExpression(node))
        keepSetting(typeAt(node));
      if (ts.isClassLike(node))
        for (const { types } of node.heritageClauses ?? [])
          for (const base of types) flow(typeAt(node), typeAt(base));
      const wanted = ts.isExpression(node) && checker.getContextualType(node);
      if (wanted) flow(typeAt(node), wanted);
    }
  }
  return (name) => kept.has(name) || patterns.some((pattern) => pattern.test(name));
}
