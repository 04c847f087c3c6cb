import type { Point } from '@espalier/core';
import { route } from '@espalier/route';
import type { AvoidLibType } from 'libavoid-js';
import { loadPeer } from '../../peer.js';
import type { Scene } from './scenes.js';

export const ROUTINGS = ['orthogonal', 'polyline'] as const;
export type SceneRouting = (typeof ROUTINGS)[number];

/** What every engine is asked for, under the names of our options. */
export const TERMS = { margin: 8, edgeSpacing: 10, bendCost: 50, crossingCost: 100 };

/** Gives each edge's points. They may start and end inside its nodes. */
export type Router = (scene: Scene, routing: SceneRouting) => (readonly Point[])[];

const espalier: Router = (scene, routing) =>
  route(scene, { ...TERMS, routing })
    .toJSON()
    .edges.map(({ points }) => points);

async function libavoid(crossingPenalty: number): Promise<Router> {
  const { AvoidLib } = loadPeer('libavoid-js') as { AvoidLib: AvoidLibType };
  if (!AvoidLib.avoidLib) await AvoidLib.load();
  const { Router, RouterFlag, RoutingOption, RoutingParameter } = AvoidLib.getInstance();

  return ({ nodes, edges }, routing) => {
    const router = new Router(
      routing === 'orthogonal' ? RouterFlag.OrthogonalRouting : RouterFlag.PolyLineRouting,
    );
    try {
      router.setRoutingParameter(RoutingParameter.shapeBufferDistance, TERMS.margin);
      router.setRoutingParameter(RoutingParameter.idealNudgingDistance, TERMS.edgeSpacing);
      router.setRoutingParameter(RoutingParameter.segmentPenalty, TERMS.bendCost);
      router.setRoutingParameter(RoutingParameter.crossingPenalty, crossingPenalty);
      router.setRoutingOption(RoutingOption.nudgeOrthogonalSegmentsConnectedToShapes, true);
      for (const { x, y, width, height } of nodes) {
        router.addShape({ x: x - width / 2, y: y - height / 2, width, height });
      }
      // An end at a node's centre may leave by any side. Pins on the sides would make polylines
      // share their ends, and take several times as long.
      const centreOf = (node: number): Point => ({
        x: nodes[node]?.x ?? NaN,
        y: nodes[node]?.y ?? NaN,
      });
      const connectors = edges.map(({ source, target }) =>
        router.addConnector(centreOf(source), centreOf(target)),
      );
      router.processTransaction();
      return connectors.map((connector) => connector.displayRoute());
    } finally {
      router.delete();
    }
  };
}

/** How to load each engine of the route suite. */
export const ENGINES = {
  espalier: () => espalier,
  libavoid: () => libavoid(0),
  'libavoid-crossings': () => libavoid(TERMS.crossingCost),
} satisfies Record<string, () => Router | Promise<Router>>;
