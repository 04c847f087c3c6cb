import { layered } from '@espalier/layered';
import { renderSvg } from '@espalier/render-svg';

const edges = [
  { source: 'Pick', target: 'Press' },
  { source: 'Pick', target: 'Store' },
  { source: 'Press', target: 'Bottle' },
  { source: 'Bottle', target: 'Sell' },
  { source: 'Store', target: 'Sell' },
];

const result = layered({ edges }, { direction: 'right' });
export const svg = renderSvg(result);
