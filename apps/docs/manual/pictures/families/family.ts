import { family, type FamilyOptions } from '@espalier/layered';
import type { Picture, Rows } from '../row.js';
import { mark, sketch, type Dot, type Line, type Sketch } from '../sketch.js';

/** From words as for `sketch`, in which `a=b>cd` also makes a and b partners. */
function people(text: string): Sketch {
  const couples = [...text.matchAll(/(\w)=(\w)/g)].map(([, source = '', target = '']) => ({
    source,
    target,
    id: `${source}=${target}`,
  }));
  const { nodes, edges } = sketch(text.replaceAll('=', ''));
  return { nodes, edges: [...couples, ...edges] };
}

const compact = {
  partners: ({ id }: Line) => !!id,
  nodeSpacing: 10,
  partnerSpacing: 16,
  layerSpacing: 26,
  edgeSpacing: 6,
};

const picture = (caption: string, graph: Sketch, options?: FamilyOptions<Dot, Line>): Picture => ({
  caption,
  layOut: () => family(graph, { ...compact, ...options }),
  edgeStyle: { targetArrow: 'none' },
});

const CLAN = mark(people('a=b>cd c=e>fg d=h>i g=j>k k=l>m'), 'g');

export const FAMILY_TREES: Rows = {
  'family/partners': {
    pictures: [
      picture('Two partners', people('a=b>de b=c>f')),
      picture('Three', people('a=b>e b=c>f b=d>g')),
      picture('Of different generations', people('a=b>c c=d>e a=e>f')),
    ],
  },
  'family/parents': {
    pictures: [
      picture('A single parent', people('a>bc')),
      picture('Parents who are not partners', people('ab>cd')),
      picture('Ancestors on both sides', people('a=b>e c=d>f e=f>gh')),
      picture('Cousins who marry', people('a>bc b>d c>e d=e>f')),
    ],
  },
  'family/crossings': {
    pictures: [
      picture('Two eldest children', people('a=b>ef c=d>gh e=g')),
      picture('In-laws within the bar', people('a=b>ef c=d>gh e=g f=i')),
    ],
  },
  'family/focus': {
    pictures: [
      picture('Everyone', CLAN),
      picture("focus: 'g'", CLAN, { focus: 'g' }),
      picture('And one generation each way', CLAN, {
        focus: 'g',
        generationsUp: 1,
        generationsDown: 1,
      }),
    ],
  },
};
