// The property names that types lay open. `isOurs` tells our source files from the platform's and
// other people's, and `keep` is called with each name that is found.
import ts from 'typescript';

const { ModifierFlags, ObjectFlags, SignatureKind, SymbolFlags, TypeFlags } = ts;

export function typeNames(checker, isOurs, keep) {
  const typeOf = (symbol) => checker.getTypeOfSymbol(symbol);
  const isForeign = (symbol) => symbol?.declarations?.some((at) => !isOurs(at.getSourceFile()));
  /** Someone else's property, or an export that is read from its module as one. */
  const isFixed = (property) => isForeign(property) || !(property.flags & SymbolFlags.ClassMember);
  const isHidden = ({ valueDeclaration: at }) =>
    at && ts.getCombinedModifierFlags(at) & ModifierFlags.Private;
  const isObject = (type) => type.flags & (TypeFlags.Object | TypeFlags.Intersection);
  const argumentsOf = (type) =>
    type.flags & TypeFlags.Object && type.objectFlags & ObjectFlags.Reference
      ? checker.getTypeArguments(type)
      : [];
  /** An array, a map, a generator and the like hold nothing of ours but their type arguments. */
  const isContainer = (type) =>
    checker.isTupleType(type) || (argumentsOf(type).length > 0 && isForeign(type.symbol));
  const signaturesOf = (type) =>
    [SignatureKind.Call, SignatureKind.Construct].flatMap((kind) =>
      checker.getSignaturesOfType(type, kind),
    );
  const partsOf = (signature) => [signature.getReturnType(), ...signature.parameters.map(typeOf)];

  /** The types that someone reaches in one step who holds a value of a type. */
  function within(type, withCalls) {
    if (type.isUnionOrIntersection()) return type.types;
    if (type.flags & TypeFlags.Conditional) {
      const { extendsType, trueType, falseType } = type.root.node;
      return [extendsType, trueType, falseType].map((node) => checker.getTypeFromTypeNode(node));
    }
    if (type.flags & TypeFlags.Instantiable) return [checker.getBaseConstraintOfType(type)];
    if (!isObject(type) || isContainer(type)) return argumentsOf(type);
    const properties = type.getProperties().filter((one) => !(withCalls && isHidden(one)));
    for (const { name } of properties) keep(name);
    return [
      ...argumentsOf(type),
      ...properties.filter((one) => !isForeign(one)).map(typeOf),
      ...checker.getIndexInfosOfType(type).map((info) => info.type),
      ...(withCalls ? signaturesOf(type).flatMap(partsOf) : []),
    ];
  }

  function keepAll(top, seen, withCalls) {
    for (const waiting = [top]; waiting.length > 0;) {
      const type = waiting.pop();
      if (!type || seen.has(type)) continue;
      seen.add(type);
      if (type.symbol && !isForeign(type.symbol)) seen.add(type.symbol);
      waiting.push(...(type.aliasTypeArguments ?? []), ...within(type, withCalls));
    }
  }

  const [published, printed] = [new Set(), new Set()];
  const membersOf = (type) => (type.isUnion() ? type.types : [type]);
  const namesOf = (type) =>
    membersOf(checker.getBaseConstraintOfType(type) ?? type)
      .filter((one) => isObject(one) && !isContainer(one))
      .flatMap((one) => one.getProperties().map(({ name }) => name));
  /** `Record`, `object` and `{}`, whose keys can be had only as text. */
  const isDictionary = (type) =>
    type.flags & TypeFlags.NonPrimitive ||
    (isObject(type) &&
      (type.getStringIndexType() || type.getProperties().length + signaturesOf(type).length === 0));

  const isOwnObject = (type) =>
    type.symbol && isObject(type) && !isForeign(type.symbol) && !isDictionary(type);
  /** Whether a caller may have made an object of this type, whatever its type arguments. */
  const isPublished = (type) =>
    type.isUnionOrIntersection()
      ? type.types.some(isPublished)
      : type.objectFlags & ObjectFlags.Mapped
        ? published.has(type) || !!type.aliasTypeArguments?.some(isPublished)
        : !!isObject(type) && (published.has(type) || published.has(type.symbol));

  const flows = new Map();
  function flow(from, to) {
    if (!from || !to || from === to || flows.get(from)?.has(to)) return;
    flows.set(from, (flows.get(from) ?? new Set()).add(to));
    if (from.isUnion() || to.isUnion()) {
      for (const one of membersOf(from)) for (const other of membersOf(to)) flow(one, other);
    } else if (to.flags & TypeFlags.TypeParameter) flow(from, checker.getBaseConstraintOfType(to));
    else if (from.flags & TypeFlags.Any) namesOf(to).forEach(keep);
    else if (!isObject(from) || !(isObject(to) || isDictionary(to))) return;
    else if (isContainer(to)) {
      const wanted = argumentsOf(to);
      argumentsOf(from).forEach((one, at) => flow(one, wanted[at] ?? wanted[0]));
    } else flowInto(from, to);
  }

  function flowInto(from, to) {
    const isText = isDictionary(to);
    for (const property of isContainer(from) ? [] : from.getProperties()) {
      const other = to.getProperty(property.name);
      if (other ? isFixed(other) || isFixed(property) : isText) keep(property.name);
      if (!isForeign(property))
        flow(typeOf(property), other ? typeOf(other) : to.getStringIndexType());
    }
    // A caller's object may have any other fields, and a short name could be one of them.
    const isLiteral = from.objectFlags & ObjectFlags.ObjectLiteral;
    if (isPublished(from) || (isDictionary(from) && !isLiteral))
      for (const name of namesOf(to)) if (!from.getProperty(name)) keep(name);
    for (const given of signaturesOf(from)) {
      for (const [result, ...parameters] of signaturesOf(to).map(partsOf)) {
        flow(given.getReturnType(), result);
        given.parameters.forEach((one, at) => flow(parameters[at], typeOf(one)));
      }
    }
  }

  return {
    isFixed,
    namesOf,
    isPublished,
    isPrivate: (type) =>
      membersOf(type.getNonNullableType()).every(isOwnObject) && !isPublished(type),
    /** Others use this type: keeps all that they can reach from it. Call it before `flow`. */
    publish: (type) => keepAll(type, published, true),
    /** Data of this type may be written out whole. */
    print: (type) => keepAll(type, printed, false),
    /** A value of one type is used as another: keeps the names that leave our sight by that. */
    flow,
  };
}
