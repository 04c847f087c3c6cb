import { createRandom } from '@espalier/core/toolkit';

interface Person {
  id: string;
  width: number;
  height: number;
  label?: string;
}

interface Tie {
  source: string;
  target: string;
  kind?: 'partner';
  label?: string;
}

/** A family tree. An edge of no `kind` goes from a parent to a child. */
export interface People {
  nodes: Person[];
  edges: Tie[];
}

/** How likely each thing is. */
export interface Customs {
  /** Someone who marries in has parents, and perhaps siblings. */
  inLaws?: number;
  remarriage?: number;
  /** A partner is someone of the family. */
  cousins?: number;
  single?: number;
}

/** A family of about `count` people, grown from one person, generation by generation. */
export function grownFamily(seed: number, count: number, customs: Customs = {}): People {
  const { inLaws = 0, remarriage = 0, cousins = 0, single = 0 } = customs;
  const random = createRandom(seed);
  const { nodes, edges }: People = { nodes: [], edges: [] };
  const addPerson = (): string => {
    const id = `p${nodes.length}`;
    nodes.push({ id, label: id, width: 70, height: 32 });
    return id;
  };
  const marry = (source: string, target: string): string[] => {
    edges.push({ source, target, kind: 'partner' });
    return [source, target];
  };
  const beget = (parents: string[], target = addPerson()): string => {
    for (const source of parents) edges.push({ source, target });
    return target;
  };
  const waiting = [addPerson()];
  function addAncestors(person: string): void {
    if (random() >= inLaws || nodes.length > count) return;
    const parents = marry(addPerson(), addPerson());
    const siblings = Math.floor(3 * random());
    const place = Math.floor((siblings + 1) * random());
    for (let at = 0; at <= siblings; at++) {
      if (at === place) beget(parents, person);
      else if (random() < 0.3) waiting.push(beget(parents));
      else beget(parents);
    }
    addAncestors(parents[+(random() < 0.5)]);
  }
  while (nodes.length < count) {
    const person = waiting.shift() as string;
    if (waiting.length > 1 && random() < 0.3) continue;
    do {
      const relative = waiting.length > 3 && random() < cousins;
      const partner = relative
        ? waiting.splice(2 + Math.floor(random() * (waiting.length - 2)), 1)[0]
        : undefined;
      const parents =
        !partner && random() < single ? [person] : marry(person, partner ?? addPerson());
      if (!partner && parents.length > 1) addAncestors(parents[1]);
      const children = Math.floor(4 * random()) + +(waiting.length < 3);
      for (let at = 0; at < children; at++) waiting.push(beget(parents));
    } while (random() < remarriage);
  }
  return { nodes, edges };
}
