// Writes the API reference from the TSDoc of the built declarations, which are what users get.
import { existsSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Application, CommentTag, Converter, ReflectionKind } from 'typedoc';
import type { ProjectReflection, Reflection, TypeDocOptions } from 'typedoc';
import { ModuleRouter, type PluginOptions } from 'typedoc-plugin-markdown';
import { root } from '../../../../scripts/workspace.js';
import { publicEntries } from './entries.js';

const OPTIONS: TypeDocOptions & PluginOptions = {
  name: 'API reference',
  plugin: ['typedoc-plugin-markdown'],
  readme: 'none',
  skipErrorChecking: true,
  disableSources: true,
  excludeExternals: true,
  excludeInternal: true,
  excludeProtected: true,
  externalPattern: ['**/node_modules/**'],
  validation: { notExported: false },
  logLevel: 'Warn',
  groupOrder: ['Functions', 'Variables', 'Classes', 'Interfaces', 'Type Aliases', '*'],
  router: 'entries',
  entryFileName: 'index',
  hidePageHeader: true,
  hideBreadcrumbs: true,
  useCodeBlocks: true,
  expandParameters: true,
  sanitizeComments: true,
  parametersFormat: 'table',
  interfacePropertiesFormat: 'table',
  classPropertiesFormat: 'table',
  typeAliasPropertiesFormat: 'table',
  typeDeclarationFormat: 'table',
  tableColumnSettings: { hideInherited: true, hideOverrides: true, hideModifiers: true },
};

/** A page's path is its entry's name, even where the entry holds a namespace. */
class EntryRouter extends ModuleRouter {
  override getIdealBaseName(reflection: Reflection): string {
    return reflection.getFullName('/');
  }
}

/** A layout is declared as a constant, but a reader looks for it among the functions. */
function groupCallables(project: ProjectReflection): void {
  for (const variable of project.getReflectionsByKind(ReflectionKind.Variable)) {
    if (!variable.isDeclaration() || variable.type?.type !== 'reflection') continue;
    if (!variable.type.declaration.signatures) continue;
    variable.comment?.blockTags.push(
      new CommentTag('@group', [{ kind: 'text', text: 'Functions' }]),
    );
  }
}

/** Writes a page for each public entry, and an index, into `out`. The packages must be built. */
export async function generateApi(out = join(root, 'docs/api')): Promise<void> {
  const entries = publicEntries();
  const unbuilt = entries.find(({ types }) => !existsSync(types));
  if (unbuilt) throw new Error(`${unbuilt.name} is not built; run "npm run build" first.`);

  const app = await Application.bootstrapWithPlugins({
    ...OPTIONS,
    entryPoints: entries.map(({ types }) => types.replaceAll('\\', '/')),
    tsconfig: join(root, 'apps/docs/manual/api/tsconfig.declarations.json'),
    out,
  });
  app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    if (!reflection.kindOf(ReflectionKind.Module)) return;
    const file = context.getSymbolFromReflection(reflection)?.declarations?.[0]?.getSourceFile();
    const entry = entries.find(({ types }) => types === resolve(file?.fileName ?? ''));
    if (entry) reflection.name = entry.name;
  });
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => groupCallables(project));
  app.renderer.defineRouter('entries', EntryRouter);
  const project = await app.convert();
  if (project) await app.generateOutputs(project);
  if (!project || app.logger.hasErrors()) throw new Error('The API reference was not generated.');

  // Git and Prettier are to pass over the folder.
  writeFileSync(join(out, '.gitignore'), '*\n');
  writeFileSync(join(out, '.prettierrc'), '{ "requirePragma": true }\n');
}
