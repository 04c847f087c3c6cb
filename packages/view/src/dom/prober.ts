import type { State } from '../state.js';
import type { Screen } from './screen.js';

/** A graph that changes in every frame is laid out after this many frames of measuring. */
const MOST_WAITS = 3;

/** Has the caller's content built unseen before a layout, so that it is measured. */
export class Prober {
  private waits = 0;
  /** The content's revision and fold that the probes were built for. */
  private probed?: unknown[];

  constructor(
    private readonly state: State,
    private readonly screen: Screen,
  ) {}

  /** All content is to be measured again. */
  expire(): void {
    this.state.expireSizes();
    this.probed = undefined;
  }

  /** Builds the content that has no size yet. Returns whether to wait a frame for its sizes. */
  probe(): boolean {
    const { state, screen } = this;
    const { renderNode, renderLabel } = state.options;
    if (!renderNode && !renderLabel) return false;
    const [source, { fold, nodeSizes, labelSizes }] = [state.read(), state];
    const isProbed = this.probed?.[0] === state.revision && this.probed[1] === fold;
    if (isProbed || this.waits >= MOST_WAITS) {
      const { nodes = [], edges = [] } = screen.probes?.source === source ? screen.probes : {};
      nodeSizes.settle(Array.from(nodes, (node) => source.keys[node]));
      labelSizes.settle(Array.from(edges, (edge) => source.edgeKeys()[edge]));
      this.waits = 0;
      return false;
    }
    const isMeasured = (node: number): boolean => !!renderNode && source.isMeasured(node, fold);
    const nodes = nodeSizes.probes(fold.nodes.filter(isMeasured), source.keys);
    const edges = renderLabel ? labelSizes.probes(fold.edges, source.edgeKeys()) : new Int32Array();
    [screen.probes, this.probed] = [{ source, nodes, edges }, [state.revision, fold]];
    this.waits++;
    return true;
  }
}
