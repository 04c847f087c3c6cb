// Knows which forms each parent of a family may take, and puts it into one.
import { subtreeSizes } from '../hierarchy/queries.js';
import type { TreeSettings } from '../options.js';
import { isInBlock, isLeaf, isTwoSided, Role, Starts, type Family } from '../styled/family.js';
import type { Style } from '../styled/style.js';
import { earlierForm, type EarlierForm } from './earlier-form.js';
import { Form, hookOf, stylesOfForms } from './forms.js';
import { pick, wrap, type Choice, type Shape } from './fronts.js';

/** All arrays are by place. */
export class Folder {
  readonly sizes: Int32Array;
  /** The shape that its parent's last choice has given it. */
  readonly chosen: Shape[];
  /** The styles as the caller has them. */
  private readonly given: Style[];
  private readonly starts: Uint8Array;
  /** By hook and given style: that of each form. */
  private readonly tables: Map<Style, Style[]>[] = [];

  constructor(
    readonly family: Family,
    readonly settings: TreeSettings,
    private readonly keepsForms: boolean,
    readonly fronts = new Array<Shape[]>(family.order.length),
  ) {
    this.sizes = subtreeSizes(family.forest);
    this.chosen = new Array<Shape>(fronts.length);
    this.given = [...family.styleOf];
    this.starts = family.starts = new Uint8Array(fronts.length);
  }

  childrenOf(place: number): Int32Array {
    const { order, forest } = this.family;
    return order.subarray(forest.firstChild[place], forest.firstChild[place + 1]);
  }

  /**
   * The forms that a parent may take, whether that is just the one that it had, and the aisles of
   * its block: as many as it had, or else the most that it may have.
   */
  formsOf(place: number): [number[], boolean, number] {
    const { family } = this;
    if (!family.isFree?.[place]) return [[Form.row], false, 1];
    const { block } = this.given[place];
    const leaves = this.childrenOf(place)
      .filter((child) => family.roleOf[child] === Role.child)
      .map((child) => +isLeaf(family, child));
    const isMixed = leaves.includes(0);
    // An aisle is worth having for four leaves.
    const most = (block && leaves.filter(Boolean).length >> 2) || 1;
    const { form, aisles = 1 } = this.keepsForms ? this.recall(place) : {};
    // With `stackLeaves`, the leaves are in a block and the others are not.
    if (form !== undefined)
      return [
        [block && form >= Form.list ? form - (Form.list - Form.leafLists) : form],
        true,
        Math.min(aisles, most),
      ];
    const forms: number[] = block ? [] : [Form.row, Form.list];
    if (!block || isMixed) forms.push(Form.rows);
    if (!block && leaves.length > 2) forms.push(Form.bus);
    if (block || (isMixed && leaves.some((is, at) => is && leaves[at + 1])))
      forms.push(Form.leafLists, Form.leafBuses);
    return [forms, false, most];
  }

  /** Whether a parent's form is other than the caller's styles would make it. */
  isFolded(place: number): boolean {
    const [{ block }, { form, aisles }] = [this.given[place], this.chosen[place].choice];
    return (
      aisles > 1 || (form !== Form.row && !(block && form === Form.leafLists + +isTwoSided(block)))
    );
  }

  /** Sets a parent's style, and its children's shapes and rows. Returns the children. */
  apply(place: number, { form, axis, budget, rows, aisles }: Choice): Int32Array {
    const { family, fronts, chosen, starts } = this;
    const { roleOf, styleOf } = family;
    const { firstChild, nodeAt } = family.forest;
    const [style, children] = [this.given[place], this.childrenOf(place)];
    styleOf[place] = style;
    if (form !== Form.row) {
      // Between assistants the stem must be in the middle.
      const hasStem = children.some((child) => roleOf[child] === Role.assistant);
      const hook = hookOf(hasStem ? 0 : family.graph.width[nodeAt[place]]);
      const table = (this.tables[hook] ??= new Map());
      const styles = table.get(style) ?? stylesOfForms(style, this.settings.direction, hook);
      table.set(style, styles);
      const isClose = style.breadthLimit ?? this.sizes[place] === children.length + 1;
      styleOf[place] = styles[form === Form.rows && isClose ? 0 : form];
    }
    for (const child of children) {
      // In a stack, an only child straight under its parent would look like the next item.
      const hanging =
        form >= Form.list && firstChild[child + 1] === firstChild[child] + 1
          ? fronts[child].filter(({ choice }) => choice.form !== Form.row)
          : undefined;
      chosen[child] = pick(hanging?.length ? hanging : fronts[child], axis, budget);
      starts[child] = 0;
    }
    if (rows) {
      const breadths = Array.from(children, (child, at) => {
        const slot = firstChild[place] + at;
        const own = chosen[child].right - chosen[child].left + style.nodeSpacing;
        if (!isInBlock(family, place, slot)) return roleOf[child] === Role.child ? own : 0;
        return isInBlock(family, place, slot - 1) ? 0 : 2 * aisles * own;
      });
      for (const at of wrap(breadths, rows)) starts[children[at]] = Starts.row;
    } else if (form === Form.rows) {
      // Rows start where the earlier drawing had them. A new child joins the row of the one before it.
      const { levels } = this.recall(place);
      let last = 0;
      for (const child of children) {
        const level = levels.get(nodeAt[child]) ?? last;
        if (level !== last) starts[child] = Starts.row;
        last = level;
      }
    }
    if (aisles > 1) {
      const leaves = children.filter((child) => isLeaf(family, child));
      // Aisles share the leaves by pairs.
      for (let at = 1; at < aisles; at++)
        starts[leaves[2 * Math.ceil((at * leaves.length) / aisles / 2)]] = Starts.aisle;
    }
    return children;
  }

  private recall(place: number): EarlierForm {
    const { graph, forest } = this.family;
    const nodes = this.childrenOf(place).map((child) => forest.nodeAt[child]);
    return earlierForm(graph, this.settings, nodes, forest.edgeTo);
  }
}
