import { isObject, refuse } from '@espalier/core/internal/view';
import type { AnyResult, Basis } from '../picture/picture.js';

/** The caller's own function may return anything. */
export function checkResult(result: AnyResult, { graph }: Basis): AnyResult {
  const isResult = isObject(result) && typeof result.toJSON === 'function';
  if (isResult && result.nodes?.length === graph.nodeCount) return result;
  return refuse(
    'invalid-layout',
    'What the layout returned',
    result,
    'the result of a layout of the input that it got',
  );
}
