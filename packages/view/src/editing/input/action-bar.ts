import { union } from '@espalier/core/internal/view';
import { toScreen } from '../../camera/framing.js';
import { withAttributes } from '../../dom/elements.js';
import { itemOf, type Context } from '../context.js';
import { remove } from '../gestures/deleting.js';
import type { Renaming } from '../gestures/renaming.js';

/** The bar is at the view's top unless the selection is within this many pixels of that. */
const ROOM = 100;

/**
 * A finger has no Delete key and no F2, so these are buttons. They keep away from the selection, where a
 * tap for a neighbour would hit them.
 */
export class ActionBar {
  readonly element: HTMLElement;
  private readonly rename: HTMLButtonElement;
  private readonly delete: HTMLButtonElement;

  constructor(
    private readonly context: Context,
    private readonly renaming: Renaming,
  ) {
    const { selection, engine } = context;
    const document = engine.screen.root.ownerDocument;
    this.element = withAttributes(document.createElement('div'), {
      class: 'espalier-actions',
      part: 'actions',
      'data-espalier-ignore': '',
      hidden: '',
    });
    const button = (act: () => unknown): HTMLButtonElement => {
      const element = withAttributes(document.createElement('button'), { type: 'button' });
      element.addEventListener('click', act);
      return this.element.appendChild(element);
    };
    this.rename = button(() => selection.only && renaming.start(selection.only));
    this.delete = button(() => remove(context, [...selection.nodes, ...selection.edges]));
    engine.screen.root.append(this.element);
  }

  draw(isWanted: boolean): void {
    const { context, element } = this;
    const { selection, engine, options } = context;
    const selected = isWanted && context.isTouch ? [...selection.nodes, ...selection.edges] : [];
    element.hidden = selected.length === 0;
    if (element.hidden) return;
    const { only } = selection;
    this.rename.hidden = !only || !this.renaming.allows(only);
    this.delete.hidden = !selected.some((own) => context.allows(options.canDelete, itemOf(own)));
    for (const name of ['rename', 'delete'] as const)
      if (this[name].textContent !== context.label(name))
        this[name].textContent = context.label(name);
    element.hidden = this.rename.hidden && this.delete.hidden;
    const area = selected.map(({ extent }) => extent).reduce((all, own) => union(all, own));
    const top = toScreen(engine.rig.camera, { x: 0, y: area.top }).y;
    element.classList.toggle('espalier-below', top < ROOM);
  }
}
