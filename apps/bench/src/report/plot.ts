import type { Sample } from '../suite.js';
import { count, duration } from './format.js';

const PANEL = { width: 280, height: 280, gap: 36 };
const MARGIN = { left: 72, top: 96, right: 28, bottom: 56 };
/** Okabe and Ito's colours, which stay distinct to colour-blind readers. */
const COLORS = ['#0072b2', '#56b4e9', '#d55e00', '#009e73', '#cc79a7', '#e69f00'];

/** A logarithmic axis: where a value lies along it, from 0 to 1. */
type Scale = (value: number) => number;

interface Axes {
  sizes: number[];
  times: number[];
  across: Scale;
  up: Scale;
  colorOf: (engine: string) => string;
}

/** An SVG of time against size, both logarithmic, with a panel a graph and a line an engine. */
export function plot(title: string, samples: Sample[]): string {
  const graphs = distinct(samples.map(({ graph }) => graph));
  const engines = distinct(samples.map(({ engine }) => engine));
  const axes = axesFor(samples, engines);

  const legend: string[] = [];
  let legendEnd = MARGIN.left;
  for (const engine of engines) {
    legend.push(`<circle cx="${legendEnd + 4}" cy="52" r="4" fill="${axes.colorOf(engine)}"/>`);
    legend.push(text(legendEnd + 14, 56, engine, 'start'));
    legendEnd += 34 + 6.5 * engine.length;
  }
  const leftOf = (at: number): number => MARGIN.left + at * (PANEL.width + PANEL.gap);
  const width = Math.max(leftOf(graphs.length) - PANEL.gap + MARGIN.right, legendEnd);
  const height = MARGIN.top + PANEL.height + MARGIN.bottom;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"`,
    ` viewBox="0 0 ${width} ${height}" font-family="Helvetica, Arial, sans-serif" font-size="12">`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    text(MARGIN.left, 30, title, 'start', 'font-size="16" font-weight="bold"'),
    ...legend,
    ...axes.times.map((time) =>
      text(MARGIN.left - 8, MARGIN.top + yOf(axes, time) + 4, duration(time), 'end'),
    ),
    ...graphs.flatMap((graph, at) => {
      const own = samples.filter((sample) => sample.graph === graph);
      const shift = `translate(${leftOf(at)} ${MARGIN.top})`;
      return [`<g transform="${shift}">`, ...frame(graph, axes), ...lines(own, axes), '</g>'];
    }),
    '</svg>\n',
  ].join('\n');
}

function axesFor(samples: Sample[], engines: string[]): Axes {
  const sizes = distinct(samples.map(({ nodes }) => nodes));
  const powers = samples.flatMap(({ figures }) =>
    figures ? Math.log10(figures.milliseconds) : [],
  );
  const [low, high] = [Math.floor(Math.min(0, ...powers)), Math.ceil(Math.max(1, ...powers))];
  const scale =
    (from: number, to: number): Scale =>
    (value) =>
      Math.log(value / from) / Math.log(to / from);
  return {
    sizes,
    times: Array.from({ length: high - low + 1 }, (_, at) => 10 ** (low + at)),
    across: scale(Math.min(...sizes) / 1.6, Math.max(...sizes) * 1.6),
    up: scale(10 ** low, 10 ** high),
    colorOf: (engine) => COLORS[engines.indexOf(engine) % COLORS.length] ?? '#000',
  };
}

function frame(graph: string, axes: Axes): string[] {
  const { width, height } = PANEL;
  const grid = [
    ...axes.times.map((time) => `M0 ${yOf(axes, time)}h${width}`),
    ...axes.sizes.map((nodes) => `M${xOf(axes, nodes)} 0v${height}`),
  ];
  return [
    text(0, -10, graph, 'start', 'font-weight="bold"'),
    `<path d="${grid.join('')}" stroke="#e2e5e9"/>`,
    ...axes.sizes.map((nodes) => text(xOf(axes, nodes), height + 18, count(nodes), 'middle')),
    text(width / 2, height + 40, 'nodes', 'middle'),
  ];
}

/** Each engine's line, and in the bottom right corner where and why an engine failed. */
function lines(samples: Sample[], axes: Axes): string[] {
  const marks = distinct(samples.map(({ engine }) => engine)).flatMap((engine) => {
    const color = axes.colorOf(engine);
    const points = samples.flatMap(({ nodes, figures, ...job }) =>
      figures && job.engine === engine
        ? { x: xOf(axes, nodes), y: yOf(axes, figures.milliseconds) }
        : [],
    );
    const path = points.map(({ x, y }) => `${x},${y}`).join(' ');
    return [
      `<polyline points="${path}" fill="none" stroke="${color}" stroke-width="2"/>`,
      ...points.map(({ x, y }) => `<circle cx="${x}" cy="${y}" r="3.5" fill="${color}"/>`),
    ];
  });
  const notes = samples
    .flatMap((sample) => (sample.figures ? [] : sample))
    .map(({ engine, nodes, failure }, at) => {
      const note = `${count(nodes)}: ${failure.slice(0, 32)}`;
      const style = `font-size="11" fill="${axes.colorOf(engine)}"`;
      return text(PANEL.width - 4, PANEL.height - 8 - 14 * at, note, 'end', style);
    });
  return [...marks, ...notes];
}

const xOf = ({ across }: Axes, nodes: number): number => Math.round(across(nodes) * PANEL.width);
const yOf = ({ up }: Axes, time: number): number => Math.round((1 - up(time)) * PANEL.height);
const distinct = <T>(values: T[]): T[] => [...new Set(values)];

function text(x: number, y: number, content: string, anchor: string, style = ''): string {
  const escaped = content.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return `<text x="${x}" y="${y}" text-anchor="${anchor}" ${style}>${escaped}</text>`;
}
