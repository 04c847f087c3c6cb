import type { Memo } from '@espalier/view/binding';
import { computed } from 'vue';

export const memo: Memo = (compute) => {
  const cached = computed(compute);
  return () => cached.value;
};
