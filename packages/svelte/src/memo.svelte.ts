import type { Memo } from '@espalier/view/binding';

export const memo: Memo = (compute) => {
  const cached = $derived.by(compute);
  return () => cached;
};
