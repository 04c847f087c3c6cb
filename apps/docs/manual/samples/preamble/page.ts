// What a sample may take from the reader's page. Using any of it makes the sample run in a browser.
import cytoscape from 'cytoscape';

function box(): HTMLElement {
  const div = document.createElement('div');
  div.style.cssText = 'width: 400px; height: 300px';
  return document.body.appendChild(div);
}

export const element = box();
export const context = document
  .createElement('canvas')
  .getContext('2d') as CanvasRenderingContext2D;

export const cy = cytoscape({
  container: box(),
  elements: [
    { data: { id: 'a' }, classes: 'input' },
    { data: { id: 'b' } },
    { data: { source: 'a', target: 'b', traffic: 2 } },
  ],
});
