import { join } from 'node:path';
import ts from 'typescript';
import { root } from '../../../../scripts/workspace.js';
import type { Module } from './modules.js';

/** A component's script, on the lines where it stands. Its markup is checked by being compiled. */
function scriptOf({ language, source }: Module): string {
  if (language === 'ts' || language === 'js') return source;
  const [, before = '', script = ''] = /([^]*?<script.*>)([^]*?)<\/script>/.exec(source) ?? [];
  return `${before.replace(/.+/g, '')}${script}\nexport {};`;
}

/**
 * The type errors of each module, as a strict project sees them. The modules are taken to be in
 * `folder`, and our packages are their sources, but for Svelte's, which only its compiler can read.
 */
export function typeErrors(modules: Module[], folder: string): Map<Module, string[]> {
  const pathOf = ({ file, isWorker }: Module): string =>
    join(folder, isWorker ? `${file}.ts` : file.replace(/\w+$/, 'ts')).replaceAll('\\', '/');
  const texts = new Map(modules.map((module) => [pathOf(module), scriptOf(module)]));
  const packages = join(root, 'packages');
  const { options } = ts.convertCompilerOptionsFromJson(
    {
      strict: true,
      target: 'ES2022',
      lib: ['ES2023', 'DOM', 'DOM.Iterable'],
      types: ['node', 'svelte'],
      module: 'ESNext',
      moduleResolution: 'Bundler',
      verbatimModuleSyntax: true,
      skipLibCheck: true,
      paths: {
        '@espalier/svelte': [`${packages}/svelte/dist/index.d.ts`],
        '@espalier/core/*': [`${packages}/core/src/*.ts`],
        '@espalier/cytoscape/*': [`${packages}/cytoscape/src/*.ts`],
        '@espalier/formats/*': [`${packages}/formats/src/*.ts`],
        '@espalier/render-svg/*': [`${packages}/render-svg/src/*.ts`],
        '@espalier/*/slim': [`${packages}/*/src/slim.ts`],
        '@espalier/view/*': [`${packages}/view/src/*.ts`],
        '@espalier/*': [`${packages}/*/src/index.ts`],
      },
    },
    folder,
  );
  const host = ts.createCompilerHost(options);
  host.getCurrentDirectory = () => folder;
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  host.fileExists = (path) => texts.has(path) || ts.sys.fileExists(path);
  host.readFile = (path) => texts.get(path) ?? ts.sys.readFile(path);
  const program = ts.createProgram([...texts.keys()], options, host);

  return new Map(
    modules.map((module) => {
      const file = program.getSourceFile(pathOf(module));
      if (!file) throw new Error(`${module.file} was not compiled.`);
      const found = [
        ...program.getSyntacticDiagnostics(file),
        ...program.getSemanticDiagnostics(file),
      ];
      const errors = found.map(({ start = 0, messageText }) => {
        const line = module.line + 1 + file.getLineAndCharacterOfPosition(start).line;
        return `${module.page}:${line}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
      });
      return [module, errors];
    }),
  );
}
