import type { Option } from '@espalier/core/toolkit';

/** Makes an option by node or edge cost nothing unless it is given. */
export const whenGiven = <Given, Value, Scope extends string>(
  option: Option<Given, Value, Scope>,
): Option<Given, Value | undefined, Scope> => ({
  ...option,
  resolve: (given, ...rest) => (given === undefined ? given : option.resolve(given, ...rest)),
});
