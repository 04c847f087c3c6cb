// An application's own types. The files beside this one are only type-checked, never run.
import { fromTree } from '@espalier/core';

export interface Person {
  name: string;
  reports: Person[];
}

export interface Task {
  id: string;
  hours: number;
}

export interface Link {
  source: string;
  target: string;
  lag: number;
}

declare const ceo: Person;
export const company = fromTree({ root: ceo, children: (person) => person.reports });
export declare const plan: { nodes: Task[]; edges: Link[] };

type Exactly<Given, Wanted> = 0 extends 1 & Given ? never : [Wanted] extends [Given] ? [] : never;

/** `is<T>()(value)` compiles only if the value's type is `T`, and so not for `any`. */
export declare function is<Wanted>(): <Given extends Wanted>(
  value: Given,
  ...proof: Exactly<Given, Wanted>
) => string;
