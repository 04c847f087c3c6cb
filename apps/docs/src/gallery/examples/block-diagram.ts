import type { NodeData } from '@espalier/core';
import { layered } from '@espalier/layered';
import '@espalier/lit';
import { route } from '@espalier/route';
import { html, LitElement, type TemplateResult } from 'lit';

interface Block extends NodeData {
  inputs: string[];
  outputs: string[];
}

const [HEADER, ROW] = [30, 22];

/** Inputs on the left and outputs on the right, each level with its name. */
const block = (id: string, inputs: string[], outputs: string[]): Block => ({
  id,
  inputs,
  outputs,
  width: 116,
  height: HEADER + ROW * Math.max(inputs.length, outputs.length) + 4,
  ports: [
    ...inputs.map((id, row) => ({ id, side: 'left' as const, offset: HEADER + ROW * (row + 0.5) })),
    ...outputs.map((id, row) => ({
      id,
      side: 'right' as const,
      offset: HEADER + ROW * (row + 0.5),
    })),
  ],
});

const wires = [
  'Keys.pitch Oscillator.pitch',
  'Keys.gate Envelope.gate',
  'Wobble.out Oscillator.bend',
  'Oscillator.saw Filter.in',
  'Oscillator.sine Amplifier.sub',
  'Envelope.level Filter.cutoff',
  'Envelope.level Amplifier.gain',
  'Filter.low Amplifier.in',
];

const graph = {
  nodes: [
    block('Wobble', [], ['out']),
    block('Keys', [], ['pitch', 'gate']),
    block('Oscillator', ['bend', 'pitch'], ['sine', 'saw']),
    block('Envelope', ['gate'], ['level']),
    block('Filter', ['in', 'cutoff'], ['low', 'high']),
    block('Amplifier', ['sub', 'in', 'gain'], ['out']),
  ],
  edges: wires.map((wire) => {
    const [source, sourcePort, target, targetPort] = wire.split(/[. ]/);
    return { source, sourcePort, target, targetPort };
  }),
};

const column = (names: string[], align: string): TemplateResult =>
  html`<div style="text-align: ${align}">${names.map((name) => html`<div>${name}</div>`)}</div>`;

const face = ({ id, inputs, outputs, width, height }: Block): TemplateResult => html`
  <div
    style="width: ${width}px; height: ${height}px; font: 12px/${ROW}px system-ui; border-radius: 8px; overflow: hidden; background: color-mix(in srgb, #3f84d1 16%, Canvas)"
  >
    <div
      style="font: 600 13px/${HEADER}px system-ui; text-align: center; color: white; background: #3470b5"
    >
      ${id}
    </div>
    <div style="display: flex; justify-content: space-between; padding: 0 8px">
      ${column(inputs, 'left')} ${column(outputs, 'right')}
    </div>
  </div>
`;

/** The patch of a synthesizer. The router leads the wires around a block while it is dragged. */
export default class BlockDiagram extends LitElement {
  override render(): TemplateResult {
    return html`<espalier-graph
      style="flex: 1"
      .graph=${graph}
      .layout=${layered}
      .options=${{ direction: 'right', routing: 'orthogonal', nodeSpacing: 44 }}
      .renderNode=${face}
      .router=${route}
      draggable="true"
    ></espalier-graph>`;
  }
}

customElements.define('block-diagram', BlockDiagram);
