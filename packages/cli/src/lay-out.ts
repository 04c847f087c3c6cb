// Chooses the layout, runs it, and looks at whether the picture would be better another way.
import { LayoutError } from '@espalier/core';
import type { FileGraph } from '@espalier/formats';
import { LAYOUTS } from '@espalier/layouts';
import type { Request } from './arguments.js';
import { fittedTree, noting, tidiedPositions, type Outcome, type Run } from './adjust.js';
import { fittingLayouts, treeDefaults, type Choice } from './choose.js';
import { dressed } from './dress.js';
import { isDrawing } from './input.js';
import { makePlan, refuseStray, strayFlag } from './make-plan.js';
import { lacksPartners } from './people.js';
import { runPlan } from './plan.js';
import { structureOf } from './structure.js';
import type { Reporter } from './terminal.js';

export async function layOut(
  file: FileGraph,
  request: Request,
  previous: FileGraph | undefined,
  reporter: Reporter,
): Promise<Outcome> {
  // Without a warning, the file is empty on purpose.
  if (file.nodes.length === 0 && file.warnings.length > 0)
    throw new Error('There is nothing to draw.');
  const structure = structureOf(file);
  const choices: Choice[] = request.layout
    ? [{ name: request.layout, reason: '' }]
    : fittingLayouts(file, structure);
  const { name, reason } =
    choices.find((choice) => !strayFlag(choice.name, request)) ?? (choices[0] as Choice);
  const stray = strayFlag(name, request);
  if (stray) refuseStray(name, stray);
  if (reason) reporter.tell(`Chose the ${name} layout, for ${reason}; --layout picks another.`);
  if (name === 'family' && !request.layoutFlags.partners && lacksPartners(file)) {
    reporter.tell(
      'No edge has kind=partner, so all go from a parent to a child; --partners COLUMN=VALUE names those that join partners.',
    );
  }

  const graph = dressed(file, structure, name, request);
  const usual = name === 'tree' ? treeDefaults(graph, request) : {};
  const run: Run = async (input, layout, defaults, router) => {
    const layoutFlags = { ...usual, ...defaults, ...request.layoutFlags };
    const plan = makePlan(
      input,
      layout,
      { layoutFlags, routerFlags: { ...router, ...request.routerFlags } },
      previous,
    );
    const result = await runPlan(LAYOUTS[layout].run, plan, plan.graph, {
      onProgress: (fraction) => reporter.progress('Laying out', 0.1 + 0.75 * fraction),
    });
    return { layout, plan, result, description: `${layout} layout` };
  };

  let outcome = await run(graph, name).catch((error: unknown) =>
    withoutFileRules(error, graph, request, reporter, (input) => run(input, name)),
  );
  if (name === 'tree') outcome = await fittedTree(outcome, graph, run);
  if (name === 'preset' && reason && !isDrawing(graph)) {
    outcome = await tidiedPositions(outcome, graph, run);
  }
  return outcome.plan.router ? noting(outcome, 'edges routed') : outcome;
}

/** A file's rules about layers may contradict each other, which its own tools pass over. */
async function withoutFileRules(
  error: unknown,
  graph: FileGraph,
  request: Request,
  reporter: Reporter,
  run: (graph: FileGraph) => Promise<Outcome>,
): Promise<Outcome> {
  const { sameLayer, firstLayer, lastLayer, ...options } = graph.options;
  const isConflict = error instanceof LayoutError && error.code === 'conflicting-constraints';
  if (!isConflict || !(sameLayer ?? firstLayer ?? lastLayer) || request.inputFlags.strict)
    throw error;
  const outcome = await run({ ...graph, options });
  reporter.warn(`espalier: warning: Drawn without the file's rules about layers. ${error.message}`);
  return outcome;
}
