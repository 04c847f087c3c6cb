import ts from 'typescript';

export const parse = (code) => ts.createSourceFile('built.js', code, ts.ScriptTarget.Latest, true);

/** A node and all those in it, each before its own, but none inside one that `isClosed`. */
export function nodesOf(top, isClosed) {
  const nodes = [top];
  for (const node of nodes)
    if (!isClosed?.(node)) ts.forEachChild(node, (child) => void nodes.push(child));
  return nodes;
}

/** The name of the property that a node declares, sets or reads, if it does. */
export function propertyIn(node) {
  if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent) && !node.dotDotDotToken)
    return (node.propertyName ?? node.name).text;
  const isProperty =
    ts.isPropertyAccessExpression(node) ||
    ts.isObjectLiteralElement(node) ||
    ts.isClassElement(node) ||
    ts.isTypeElement(node) ||
    ts.isParameterPropertyDeclaration(node, node.parent);
  return isProperty && node.name && !ts.isPrivateIdentifier(node.name) ? node.name.text : undefined;
}
