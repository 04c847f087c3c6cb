import { layered } from '@espalier/layered';
import '@espalier/lit';
import { html, LitElement, type TemplateResult } from 'lit';

const nodes = ['Shut', 'Opening', 'Open', 'Closing', 'Jammed'].map((id) => ({
  id,
  shape: 'rounded-rectangle' as const,
  width: 92,
  height: 44,
}));
const edges = [
  { source: 'Shut', target: 'Opening', label: 'warm' },
  { source: 'Opening', target: 'Open', label: 'done' },
  { source: 'Open', target: 'Open', label: 'warm' },
  { source: 'Open', target: 'Closing', label: 'cool' },
  { source: 'Closing', target: 'Shut', label: 'done' },
  { source: 'Closing', target: 'Opening', label: 'warm' },
  { source: 'Opening', target: 'Jammed', label: 'stall' },
  { source: 'Jammed', target: 'Closing', label: 'clear' },
];
const graph = { nodes, edges };
const events = [...new Set(edges.map(({ label }) => label))];

/** The vent of a greenhouse. */
export default class StateMachine extends LitElement {
  static override properties = { current: { state: true } };
  declare current: string;

  constructor() {
    super();
    this.current = 'Shut';
  }

  // No shadow root, so that the page's styles reach the buttons.
  override createRenderRoot(): HTMLElement {
    return this;
  }

  button(event: string): TemplateResult {
    const edge = edges.find(({ source, label }) => source === this.current && label === event);
    const follow = (): string => (this.current = edge?.target ?? this.current);
    return html`<button ?disabled=${!edge} @click=${follow}>${event}</button>`;
  }

  override render(): TemplateResult {
    const { current } = this;
    return html`
      <div class="controls">Send ${events.map((event) => this.button(event))}</div>
      <espalier-graph
        style="flex: 1"
        selectable="false"
        .graph=${graph}
        .layout=${layered}
        .options=${{ cycleRemoval: 'depth-first', routing: 'orthogonal', cornerRadius: 12, nodeSpacing: 70, edgeSpacing: 24, layerSpacing: 36 }}
        .nodeStyle=${({ id }: { id: string }) => (id === current ? { fill: '#17794f', stroke: '#17794f', bold: true } : {})}
        .edgeStyle=${({ source }: { source: string }) => (source === current ? { stroke: '#e8833a', strokeWidth: 2 } : {})}
      ></espalier-graph>
    `;
  }
}

customElements.define('state-machine', StateMachine);
