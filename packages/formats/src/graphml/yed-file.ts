// What can be settled only at the end of a yEd file, whose parts refer to later ones.
import { labelOptions, withHints } from '../shared/label-options.js';
import type { Reading } from '../shared/reading.js';
import type { FileEdge, FileGraph, FileNode } from '../types.js';
import type { Element } from '../xml/parse.js';
import { styleEdge } from './yed-edges.js';
import { imageOf, styleNode } from './yed-nodes.js';
import { addRoute, courseOf, type Course } from './yed-routes.js';
import { warnOfImage, type Item } from './yed.js';

export class YedFile {
  private readonly centres = new Map<string, Pick<FileNode, 'x' | 'y'>>();
  private readonly courses = new Map<FileEdge, Course>();
  private readonly pictures: { node: FileNode; resource: string; line: number }[] = [];
  private readonly images = new Map<string | undefined, string | undefined>();

  addNode(node: FileNode, item: Item): void {
    const { centre, resource } = styleNode(node, item);
    if (centre && !this.centres.has(`${node.id}`)) this.centres.set(`${node.id}`, centre);
    if (resource !== undefined) this.pictures.push({ node, resource, line: item.line });
  }

  addEdge(edge: FileEdge, item: Item): void {
    styleEdge(edge, item);
    const course = courseOf(item.graphics);
    if (course) this.courses.set(edge, course);
  }

  addResource(element: Element): void {
    this.images.set(element.attributes.id, imageOf(element));
  }

  finish(graph: FileGraph, reading: Reading): FileGraph {
    for (const [edge, course] of this.courses) {
      const centres = [edge.source, edge.target].map((id) => this.centres.get(`${id}`));
      addRoute(edge, course, centres);
    }
    for (const { node, resource, line } of this.pictures) {
      const image = this.images.get(resource);
      if (image) node.style = { ...node.style, image, fill: 'none', stroke: 'none' };
      else warnOfImage({ reading, line });
    }
    return { ...graph, options: withHints(labelOptions(graph.nodes, graph.edges)) };
  }
}
