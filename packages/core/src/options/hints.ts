/**
 * Under this key, a set of options lists those of its own values that are only hints. A layout that
 * lacks such an option passes it over and does not refuse it. So a reader can ask for more in a later
 * release, and calls that worked go on working. A spread keeps the key.
 */
export const HINTS: unique symbol = /* @__PURE__ */ Symbol.for('espalier.hints');
