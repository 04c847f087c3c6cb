import type { Id } from '@espalier/core';
import { show } from '@espalier/core/internal';
import { NONE } from '@espalier/core/toolkit';
import type { FileEdge, FileGraph, FileNode, FileOptions, Format } from '../types.js';
import { findCycles } from './cycles.js';
import type { Reading } from './reading.js';
import { textOf } from './values.js';

/** Gathers a file's nodes and edges, and mends what a layout would refuse, with a warning each. */
export class Builder {
  readonly reading: Reading;
  readonly nodes: FileNode[] = [];
  readonly edges: FileEdge[] = [];
  /** Reports on nodes, which may be in a file of their own. */
  private readonly nodeReading: Reading;
  private readonly indexOf = new Map<string, number>();
  /** The ids that are not in Unicode's composed form, by that form. */
  private readonly decomposed = new Map<string, Id>();
  private readonly nodeLines: (number | undefined)[] = [];
  private readonly edgeLines: (number | undefined)[] = [];
  private undirectedCount = 0;

  constructor(reading: Reading, nodeReading = reading) {
    this.reading = reading;
    this.nodeReading = nodeReading;
  }

  has(id: Id): boolean {
    return this.indexOf.has(`${id}`);
  }

  /** The id of the node that has this one in any Unicode form: macOS writes é as e and an accent. */
  find(id: Id): Id | undefined {
    if (this.has(id)) return id;
    const composed = `${id}`.normalize();
    return this.has(composed) ? composed : this.decomposed.get(composed);
  }

  /** Adds a node, unless its id is taken. */
  addNode(node: FileNode, line?: number): void {
    const key = `${node.id}`;
    if (this.indexOf.has(key)) {
      this.nodeReading.warn(line, `the id ${show(node.id)} is repeated`, 'the first node is kept');
      return;
    }
    this.nodeReading.checkLimit('nodes', this.nodes.length + 1, line);
    this.indexOf.set(key, this.nodes.length);
    if (key.normalize() !== key) this.decomposed.set(key.normalize(), node.id);
    this.nodes.push(node);
    this.nodeLines.push(line);
  }

  /** Adds an edge. Its nodes may come later. */
  addEdge(edge: FileEdge, line?: number, isDirected = true): void {
    this.reading.checkLimit('edges', this.edges.length + 1, line);
    if (!isDirected) {
      this.undirectedCount++;
      edge.style = { targetArrow: 'none', ...edge.style };
    }
    this.edges.push(edge);
    this.edgeLines.push(line);
  }

  /** The graph. `isDirected` is the file's word, which counts only if it has no edges. */
  finish(format: Format, isDirected = true, options: FileOptions = {}): FileGraph {
    this.joinEdges();
    this.nestGroups();
    const { nodes, edges } = this;
    if (edges.length > 0) isDirected = this.undirectedCount < edges.length;
    return { nodes, edges, format, isDirected, options, warnings: this.reading.warnings };
  }

  /** A file that lists no nodes at all leaves them to its edges, which is no fault. */
  private joinEdges(): void {
    const listsNodes = this.nodes.length > 0;
    const portsOf = new Map<Id, Set<string | undefined>>();
    for (const { id, ports } of this.nodes) {
      if (Array.isArray(ports))
        portsOf.set(`${id}`, new Set(ports.map((port) => textOf(port?.id))));
    }
    const join = (edge: FileEdge, end: 'source' | 'target', line?: number): void => {
      const known = this.find(edge[end]);
      const id = (edge[end] = known ?? edge[end]);
      const field = `${end}Port` as const;
      if (known === undefined) {
        if (listsNodes) {
          const problem = `${nameOf(edge)} ends at ${show(id)}, which is not among the nodes`;
          this.reading.warn(line, problem, 'that node was added');
        }
        this.addNode({ id }, line);
      }
      const port = edge[field];
      if (port === undefined || portsOf.get(`${id}`)?.has(`${port}`)) return;
      const problem = `${nameOf(edge)} names the port ${show(port)}, which ${show(id)} lacks`;
      this.reading.warn(line, problem, 'it ends on the node');
      Reflect.deleteProperty(edge, field);
    };
    this.edges.forEach((edge, index) => {
      join(edge, 'source', this.edgeLines[index]);
      join(edge, 'target', this.edgeLines[index]);
    });
  }

  private nestGroups(): void {
    const { nodes, nodeLines, nodeReading } = this;
    nodes.forEach(({ id, parent }, node) => {
      if (parent === undefined || this.has(parent)) return;
      const problem = `the group ${show(parent)} of ${show(id)} is not among the nodes`;
      nodeReading.warn(nodeLines[node], problem, 'it was added');
      this.addNode({ id: parent, label: `${parent}` }, nodeLines[node]);
    });
    const parentOf = new Int32Array(nodes.length).fill(NONE);
    nodes.forEach(({ parent }, node) => {
      if (parent !== undefined) parentOf[node] = this.indexOf.get(`${parent}`) ?? NONE;
    });
    const { cycles, depth } = findCycles(parentOf);
    nodeReading.checkLimit('depth', depth);
    for (const node of cycles) {
      const problem = `the group ${show(nodes[node].id)} is inside itself`;
      nodeReading.warn(nodeLines[node], problem, 'it was put at the top level');
      delete nodes[node].parent;
    }
  }
}

/** An edge as it stands in a message. */
export const nameOf = ({ source, target }: FileEdge): string =>
  `the edge ${show(source)} → ${show(target)}`;
