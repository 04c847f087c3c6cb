// Brings nodes and the viewport to where a result wants them.
import { distance, union, type Rect } from '@espalier/core';
import { rect } from '@espalier/core/internal/geometry';
import type cytoscape from 'cytoscape';
import { bodyOf, overhangOf } from './measure.js';
import type { Node, Result, RunOptions } from './types.js';

const DEFAULTS = { padding: 30, animationDuration: 500 };

interface Viewport {
  zoom: number;
  pan: cytoscape.Position;
}

/** What `fit` would do, which Cytoscape's types leave out. */
type Fitting = cytoscape.Core & {
  getFitViewport(box: cytoscape.BoundingBox12, padding: number): Viewport | undefined;
};

const fits = ({ fit, zoom, pan }: RunOptions): boolean => fit ?? !(zoom ?? pan);

const isFree = (node: Node): boolean => node.inside() && !node.locked();

/** The result's bounds, with the labels that stick out of its nodes. */
function boundsOf(leaves: readonly Node[], result: Result): Rect {
  return leaves.reduce((bounds, node) => {
    const [{ x, y }, { width, height }] = [result.position(node), bodyOf(node)];
    const { top, right, bottom, left } = overhangOf(node);
    const [across, down] = [width / 2, height / 2];
    return union(
      bounds,
      rect(x - across - left, y - down - top, x + across + right, y + down + bottom),
    );
  }, result.bounds);
}

export function jump(cy: cytoscape.Core, leaves: readonly Node[], result: Result): void {
  cy.batch(() => leaves.filter(isFree).forEach((node) => node.position(result.position(node))));
}

/** False if something else has moved a node meanwhile. */
export const haveArrived = (leaves: readonly Node[], result: Result): boolean =>
  leaves.every((node) => !isFree(node) || distance(node.position(), result.position(node)) < 0.5);

export function setViewport(cy: cytoscape.Core, eles: cytoscape.Collection, run: RunOptions): void {
  if (fits(run) && eles.nonempty()) cy.fit(eles, run.padding ?? DEFAULTS.padding);
  if (run.zoom) cy.zoom(run.zoom);
  if (run.pan) cy.pan({ ...cy.pan(), ...run.pan });
}

/** Starts the animations of the nodes and the viewport. */
export function glide(
  cy: cytoscape.Core,
  leaves: readonly Node[],
  result: Result,
  run: RunOptions,
): cytoscape.AnimationManipulation[] {
  const duration = run.animationDuration ?? DEFAULTS.animationDuration;
  const timing = { duration, easing: run.animationEasing };
  const animations: cytoscape.AnimationManipulation[] = [];
  const add = (owner: Node | cytoscape.Core, goal: object): void => {
    const options = { ...timing, ...goal } as cytoscape.SingularAnimationOptionsPos;
    animations.push((owner as Node).animation(options));
  };
  leaves.forEach((node, index) => {
    if (!isFree(node)) return;
    if (run.animateFilter?.(node, index) ?? true) add(node, { position: result.position(node) });
    else node.position(result.position(node));
  });
  let viewport: Viewport | undefined;
  if (fits(run) && leaves.length > 0) {
    const { left, top, right, bottom } = boundsOf(
      leaves.filter((node) => node.inside()),
      result,
    );
    const boundingBox = {
      x1: left,
      y1: top,
      x2: right,
      y2: bottom,
      w: right - left,
      h: bottom - top,
    };
    viewport = (cy as Fitting).getFitViewport(boundingBox, run.padding ?? DEFAULTS.padding);
  }
  if (viewport ?? run.zoom ?? run.pan) {
    add(cy, {
      zoom: run.zoom ?? viewport?.zoom ?? cy.zoom(),
      pan: { ...(viewport?.pan ?? cy.pan()), ...run.pan },
    });
  }
  for (const animation of animations) animation.play();
  return animations;
}
