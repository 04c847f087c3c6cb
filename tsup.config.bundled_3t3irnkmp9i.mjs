// ../../tsup.config.js
import { readFileSync as readFileSync2, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { defineConfig } from "tsup";

// ../../scripts/shrink/arrange.js
import { transformSync } from "esbuild";
import ts2 from "typescript";

// ../../scripts/shrink/alike.js
var RUN = 4;
var NEIGHBOURS = 2;
function likenessOf(texts) {
  const holders = /* @__PURE__ */ new Map();
  texts.forEach((text, at) => {
    const runs = /* @__PURE__ */ new Set();
    for (let end = RUN; end <= text.length; end++) runs.add(text.slice(end - RUN, end));
    for (const run of runs) if (!holders.get(run)?.push(at)) holders.set(run, [at]);
  });
  const likeness = texts.map(
    (_, one) => Float64Array.from(texts, (_2, other) => Math.abs(one - other) === 1 ? NEIGHBOURS : 0)
  );
  for (const all of holders.values())
    for (const one of all) for (const other of all) likeness[one][other] += 1 / all.length;
  return likeness;
}
function closestPair(chains) {
  let [pair, most] = [void 0, -1];
  for (const second of chains) {
    for (const first of chains) {
      if (first === second) break;
      const density = first.shared[second.at] / (first.length * second.length);
      if (density > most) [pair, most] = [[first, second], density];
    }
  }
  return pair;
}
function orderAlike(texts) {
  const likeness = likenessOf(texts);
  function costOf(order) {
    let [cost, end] = [0, 0];
    const middles = order.map((at) => (end += texts[at].length) - texts[at].length / 2);
    for (let one = 0; one < order.length; one++)
      for (let other = 0; other < one; other++)
        cost += likeness[order[one]][order[other]] * Math.log(middles[one] - middles[other]);
    return cost;
  }
  const chains = texts.map(({ length }, at) => ({
    at,
    order: [at],
    length,
    shared: likeness[at].slice()
  }));
  const bothWays = ({ order }) => [order, order.toReversed()];
  while (chains.length > 1) {
    const [first, second] = closestPair(chains);
    const joined = bothWays(first).flatMap(
      (head) => bothWays(second).map((tail) => [...head, ...tail])
    );
    const costs = joined.map(costOf);
    first.order = joined[costs.indexOf(Math.min(...costs))];
    first.length += second.length;
    chains.splice(chains.indexOf(second), 1);
    for (const other of chains)
      other.shared[first.at] = first.shared[other.at] += second.shared[other.at];
  }
  return chains[0]?.order ?? [];
}
function startsWithWords(text) {
  const [first, second] = [text.slice(0, text.length / 2), text.slice(text.length / 2)].map(
    (half) => (half.match(/[a-zA-Z ]{4,}/g) ?? []).join("").length
  );
  return first > second;
}

// ../../scripts/shrink/search.js
import { gzipSync } from "node:zlib";
function createDice() {
  let state = 1;
  return (bound) => (state = state * 48271 % 2147483647) % bound;
}
function moved(order, movable, roll) {
  const length = 1 + roll(Math.min(movable, roll(2) ? 3 : 40));
  const places = movable - length + 1;
  const next = [...order];
  const part = next.splice(roll(places), length);
  next.splice(roll(places), 0, ...roll(2) ? part.reverse() : part);
  return next;
}
function searchOrders(lists, tries) {
  const roll = createDice();
  const sizeOf = (orders) => gzipSync(orders.flatMap((order, at) => order.map((one) => lists[at].texts[one])).join(), {
    level: 9
  }).length;
  let best = lists.map(({ texts }) => [...texts.keys()]);
  let least = sizeOf(best);
  for (let turn = 0; turn < tries; turn++) {
    const at = turn % lists.length;
    if (lists[at].movable === 0) continue;
    const orders = best.with(at, moved(best[at], lists[at].movable, roll));
    const size = sizeOf(orders);
    if (size <= least) [best, least] = [orders, size];
  }
  return best;
}

// ../../scripts/shrink/syntax.js
import ts from "typescript";
var parse = (code) => ts.createSourceFile("built.js", code, ts.ScriptTarget.Latest, true);
function nodesOf(top, isClosed) {
  const nodes = [top];
  for (const node of nodes)
    if (!isClosed?.(node)) ts.forEachChild(node, (child) => void nodes.push(child));
  return nodes;
}

// ../../scripts/shrink/arrange.js
var { SyntaxKind } = ts2;
var INERT = new Set(
  `VariableDeclaration Identifier ObjectLiteralExpression PropertyAssignment ArrayLiteralExpression
  ShorthandPropertyAssignment ParenthesizedExpression StringLiteral NoSubstitutionTemplateLiteral
  NumericLiteral RegularExpressionLiteral NullKeyword VoidExpression PrefixUnaryExpression
  BinaryExpression PlusToken MinusToken AsteriskToken SlashToken AsteriskAsteriskToken
  ClassExpression PropertyDeclaration`.split(/\s+/).map((kind) => SyntaxKind[kind])
);
var unitsOf = ({ statements }) => statements.filter((node) => !ts2.isImportDeclaration(node) && !ts2.isExportDeclaration(node)).flatMap((node) => ts2.isVariableStatement(node) ? node.declarationList.declarations : node);
var needsOwnCall = (node) => node.kind === SyntaxKind.ThisKeyword || ts2.isMetaProperty(node) || node.text === "arguments";
function textOf(unit) {
  if (ts2.isVariableDeclaration(unit)) return `var ${unit.getText()};`;
  const isPlain = ts2.isFunctionDeclaration(unit) && !unit.asteriskToken && !unit.modifiers;
  if (!isPlain || nodesOf(unit).some(needsOwnCall)) return unit.getText();
  const { name: name2, parameters, body } = unit;
  const list = unit.getSourceFile().text.slice(parameters.pos, parameters.end);
  return `var ${name2.text} = (${list}) => ${body.getText()};`;
}
var isCode = (node) => ts2.isFunctionLike(node) && !(node.name && ts2.isComputedPropertyName(node.name));
var isRead = (node) => ts2.isIdentifier(node) && (node.parent.name !== node || ts2.isShorthandPropertyAssignment(node.parent));
function needsOf(file, units) {
  const unitNamed = new Map(
    units.flatMap(({ name: name2 }, at) => name2 ? nodesOf(name2).map(({ text }) => [text, at]) : [])
  );
  const written = nodesOf(file).filter(
    (node) => ts2.isIdentifier(node) && ts2.isAssignmentTarget(node)
  );
  const changing = new Set(written.map(({ text }) => text));
  return units.map((unit) => {
    const evaluated = nodesOf(unit, isCode).filter((node) => !isCode(node));
    const read = evaluated.filter(isRead).map(({ text }) => text);
    const isInert = evaluated.every(({ kind }) => INERT.has(kind));
    if (!isInert || read.some((name2) => changing.has(name2))) return void 0;
    return read.flatMap((name2) => unitNamed.get(name2) ?? []);
  });
}
function dissect(code) {
  const file = parse(code);
  const units = unitsOf(file);
  const [imports, exports2] = [ts2.isImportDeclaration, ts2.isExportDeclaration].map(
    (isWanted) => file.statements.filter(isWanted).map((node) => node.getText())
  );
  return { imports, exports: exports2, texts: units.map(textOf), needs: needsOf(file, units) };
}
function assemble({ imports, exports: exports2, texts, needs }, wished) {
  const [placed, waiting] = [/* @__PURE__ */ new Set(), []];
  const isReady = (at) => !placed.has(at) && needs[at]?.every((other) => placed.has(other));
  for (const next of wished) {
    waiting.push(next);
    for (let at; (at = waiting.find(isReady)) !== void 0; ) placed.add(at);
  }
  const order = [.../* @__PURE__ */ new Set([...placed, ...texts.keys()])];
  return `${[...imports, ...order.map((at) => texts[at]), ...exports2].join("\n\n")}
`;
}
function minified(texts) {
  const { code } = transformSync(`function scope() {${texts.join("\n")}}`, {
    minifyIdentifiers: true,
    minifyWhitespace: true
  });
  const units = unitsOf(parse(code).statements[0].body);
  if (units.length !== texts.length) throw new Error("Minifying has changed the declarations.");
  return units.map((unit) => unit.getText());
}
function arrange(code) {
  const file = dissect(code);
  const texts = minified(file.texts);
  const order = orderAlike(texts);
  const isFirst = file.imports.length === 0;
  if (startsWithWords(order.map((at) => texts[at]).join()) === isFirst) order.reverse();
  return assemble(file, order);
}
function arrangeTogether(codes, tries) {
  const files = codes.map(dissect);
  const all = minified(files.flatMap(({ texts }) => texts));
  const lists = files.map(({ texts, needs }) => ({
    texts: all.splice(0, texts.length),
    movable: [...needs, void 0].indexOf(void 0)
  }));
  return searchOrders(lists, tries).map((order, at) => assemble(files[at], order));
}

// ../../scripts/shrink/sources.js
import { existsSync, readdirSync } from "node:fs";
import { join as join2, sep } from "node:path";

// ../../scripts/workspace.js
import { spawn, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
var __injected_import_meta_url__ = "file:///tmp/w-lead/scripts/workspace.js";
var root = fileURLToPath(new URL("..", __injected_import_meta_url__));
var { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
var env = { ...process.env, TURBO_TELEMETRY_DISABLED: "1", npm_config_update_notifier: "false" };

// ../../scripts/shrink/sources.js
var SHRUNK = [
  "core",
  "circular",
  "force",
  "grid",
  "layered",
  "route",
  "tree",
  "render-canvas",
  "render-svg",
  "view"
];
var pathOf = (...parts) => join2(root, ...parts).replaceAll(sep, "/");
var namesFileOf = (name2) => pathOf("packages", name2, "out", "short-names.json");

// ../../scripts/shrink/tighten.js
import { minify } from "terser";
import ts3 from "typescript";
function isPlainList({ name: name2, initializer: list }) {
  if (!ts3.isArrayBindingPattern(name2) || !list || !ts3.isArrayLiteralExpression(list)) return false;
  const isPlain = (element, at, { length: length2 }) => ts3.isBindingElement(element) && !element.initializer && !element.dotDotDotToken && (ts3.isIdentifier(element.name) || at === length2 - 1) && !ts3.isSpreadElement(list.elements[at]) && !ts3.isOmittedExpression(list.elements[at]);
  const { length } = list.elements;
  return length > 0 && name2.elements.length === length && name2.elements.every(isPlain);
}
function unpackLists(code) {
  const edits = nodesOf(parse(code)).filter((node) => ts3.isVariableDeclaration(node) && isPlainList(node)).flatMap(({ name: name2, initializer: { elements, end } }) => [
    ...elements.map((value, at) => [
      at ? elements[at - 1].end : name2.getStart(),
      value.pos,
      `${at ? "," : ""} ${name2.elements[at].getText()} = `
    ]),
    [elements.at(-1).end, end, ""]
  ]);
  let [result, done] = ["", 0];
  for (const [start, end, text] of edits.sort((a, b) => a[0] - b[0])) {
    if (start < done) continue;
    result += code.slice(done, start) + text;
    done = end;
  }
  return result + code.slice(done);
}
async function tighten(code, { usesDom = false } = {}) {
  const compressed = await minify(unpackLists(code), {
    module: true,
    ecma: 2020,
    mangle: false,
    // Above all this folds constants. A function that is moved to its caller would be made anew in
    // each call, and compresses worse.
    compress: { passes: 2, inline: false, reduce_funcs: false, pure_getters: !usesDom },
    format: { beautify: true, indent_level: 2, preserve_annotations: true }
  });
  return arrange(compressed.code);
}

// ../../tsup.config.js
var { name, exports = {} } = JSON.parse(readFileSync2("package.json", "utf8"));
var dropBareChunkImports = {
  name: "drop-bare-chunk-imports",
  renderChunk: (code) => ({ code: code.replace(/^import "\.\.?\/chunk-\w+\.js";\n/gm, "") })
};
var entry = Object.values(exports).filter((target) => target.default).map((target) => target.default.replace(/^\.\/dist\/(.*)\.js$/, "src/$1.ts"));
var gather = (files, reachedBy) => ({
  name: "gather",
  setup({ initialOptions, onLoad }) {
    initialOptions.logOverride = { "ignored-bare-import": "silent" };
    onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const own = files.find((file) => resolve(file) === path);
      if (!own) return void 0;
      const imports = reachedBy(own).map((file) => `import ${JSON.stringify(resolve(file))};`);
      return { contents: imports.join("") + readFileSync2(path, "utf8"), loader: "ts" };
    });
  }
});
var BASE = ["src/layouts/preset-definition.ts", "src/features/read-all.ts"];
var GATHER = {
  // It would be cut into dozens of chunks, and Node takes most of a millisecond to load each. So its
  // entries all reach the layout that the view needs at once, and those for layouts all that the
  // algorithms use.
  "@espalier/core": gather(
    entry,
    (own) => /view|scene|input/.test(own) ? BASE : [...BASE, "src/internal/algorithms.ts"]
  ),
  // An application's bundler would part what the module that comes later uses from what it does not,
  // and two chunks compress worse than one.
  "@espalier/view": gather([...entry, "src/on-demand.ts"], () => ["src/create-view.ts"])
};
var useOneCoreEntry = {
  name: "use-one-core-entry",
  renderChunk: (code) => ({
    code: code.replace(
      /from "@espalier\/core(?!.*router).*"/g,
      'from "@espalier/core/internal/algorithms"'
    )
  })
};
var folder = name.split("/")[1];
var isShrunk = SHRUNK.includes(folder);
function shortenNames(options) {
  options.inject = [resolve("../../scripts/shrink/math.js")];
  options.mangleCache = JSON.parse(readFileSync2(namesFileOf(folder), "utf8"));
  options.mangleProps = new RegExp(`^(${Object.keys(options.mangleCache).join("|")})$`);
}
var tightenChunks = {
  name: "tighten-chunks",
  renderChunk: async (code) => ({
    code: await tighten(code, { usesDom: /view|render/.test(folder) })
  })
};
var TRIES = 4e3;
var arrangeCore = {
  name: "arrange-core",
  buildEnd({ writtenFiles }) {
    const files = writtenFiles.toSorted((a, b) => b.size - a.size).slice(0, 2).map(({ name: path }) => ({ path, code: readFileSync2(path, "utf8") })).sort((a, b) => a.code.startsWith("import") - b.code.startsWith("import"));
    const codes = arrangeTogether(
      files.map(({ code }) => code),
      TRIES
    );
    files.forEach(({ path }, at) => writeFileSync(path, codes[at]));
  }
};
var tsup_config_default = defineConfig({
  entry,
  format: "esm",
  target: "es2022",
  splitting: true,
  // The tests check the types, so the build need not.
  dts: { compilerOptions: { noCheck: true } },
  clean: true,
  removeNodeProtocol: false,
  esbuildPlugins: name in GATHER ? [GATHER[name]] : [],
  esbuildOptions: isShrunk ? shortenNames : void 0,
  plugins: [
    dropBareChunkImports,
    ..."./slim" in exports ? [useOneCoreEntry] : [],
    ...isShrunk ? [tightenChunks] : [],
    ...folder === "core" ? [arrangeCore] : []
  ]
});
export {
  tsup_config_default as default
};
//# sourceMappingURL=data:application/json;base64,ewogICJ2ZXJzaW9uIjogMywKICAic291cmNlcyI6IFsiLi4vLi4vdHN1cC5jb25maWcuanMiLCAiLi4vLi4vc2NyaXB0cy9zaHJpbmsvYXJyYW5nZS5qcyIsICIuLi8uLi9zY3JpcHRzL3Nocmluay9hbGlrZS5qcyIsICIuLi8uLi9zY3JpcHRzL3Nocmluay9zZWFyY2guanMiLCAiLi4vLi4vc2NyaXB0cy9zaHJpbmsvc3ludGF4LmpzIiwgIi4uLy4uL3NjcmlwdHMvc2hyaW5rL3NvdXJjZXMuanMiLCAiLi4vLi4vc2NyaXB0cy93b3Jrc3BhY2UuanMiLCAiLi4vLi4vc2NyaXB0cy9zaHJpbmsvdGlnaHRlbi5qcyJdLAogICJzb3VyY2VzQ29udGVudCI6IFsiY29uc3QgX19pbmplY3RlZF9maWxlbmFtZV9fID0gXCIvdG1wL3ctbGVhZC90c3VwLmNvbmZpZy5qc1wiO2NvbnN0IF9faW5qZWN0ZWRfZGlybmFtZV9fID0gXCIvdG1wL3ctbGVhZFwiO2NvbnN0IF9faW5qZWN0ZWRfaW1wb3J0X21ldGFfdXJsX18gPSBcImZpbGU6Ly8vdG1wL3ctbGVhZC90c3VwLmNvbmZpZy5qc1wiOy8vIFRoZSBvbmUgYnVpbGQgY29uZmlndXJhdGlvbi4gQSBwYWNrYWdlJ3MgZW50cmllcyBhcmUgcmVhZCBmcm9tIGl0cyBvd24gbWFuaWZlc3Q6XG4vLyBhbiBleHBvcnQgb2YgLi9kaXN0L05BTUUuanMgaXMgYnVpbHQgZnJvbSBzcmMvTkFNRS50cy5cbmltcG9ydCB7IHJlYWRGaWxlU3luYywgd3JpdGVGaWxlU3luYyB9IGZyb20gJ25vZGU6ZnMnO1xuaW1wb3J0IHsgcmVzb2x2ZSB9IGZyb20gJ25vZGU6cGF0aCc7XG5pbXBvcnQgeyBkZWZpbmVDb25maWcgfSBmcm9tICd0c3VwJztcbmltcG9ydCB7IGFycmFuZ2VUb2dldGhlciB9IGZyb20gJy4vc2NyaXB0cy9zaHJpbmsvYXJyYW5nZS5qcyc7XG5pbXBvcnQgeyBuYW1lc0ZpbGVPZiwgU0hSVU5LIH0gZnJvbSAnLi9zY3JpcHRzL3Nocmluay9zb3VyY2VzLmpzJztcbmltcG9ydCB7IHRpZ2h0ZW4gfSBmcm9tICcuL3NjcmlwdHMvc2hyaW5rL3RpZ2h0ZW4uanMnO1xuXG5jb25zdCB7IG5hbWUsIGV4cG9ydHMgPSB7fSB9ID0gSlNPTi5wYXJzZShyZWFkRmlsZVN5bmMoJ3BhY2thZ2UuanNvbicsICd1dGY4JykpO1xuXG4vLyBTcGxpdHRpbmcgbGVhdmVzIGltcG9ydHMgdGhhdCBvbmx5IGtlZXAgdGhlIG9yZGVyIGluIHdoaWNoIGNodW5rcyBydW4uIE91ciBjaHVua3MgaGF2ZSBubyBzaWRlXG4vLyBlZmZlY3RzLCBzbyB0aGVzZSBsb2FkIGNvZGUgZm9yIG5vdGhpbmcsIGFuZCBidW5kbGVycyB3YXJuIHRoYXQgdGhleSBpZ25vcmUgdGhlbS5cbmNvbnN0IGRyb3BCYXJlQ2h1bmtJbXBvcnRzID0ge1xuICBuYW1lOiAnZHJvcC1iYXJlLWNodW5rLWltcG9ydHMnLFxuICByZW5kZXJDaHVuazogKGNvZGUpID0+ICh7IGNvZGU6IGNvZGUucmVwbGFjZSgvXmltcG9ydCBcIlxcLlxcLj9cXC9jaHVuay1cXHcrXFwuanNcIjtcXG4vZ20sICcnKSB9KSxcbn07XG5cbmNvbnN0IGVudHJ5ID0gT2JqZWN0LnZhbHVlcyhleHBvcnRzKVxuICAuZmlsdGVyKCh0YXJnZXQpID0+IHRhcmdldC5kZWZhdWx0KVxuICAubWFwKCh0YXJnZXQpID0+IHRhcmdldC5kZWZhdWx0LnJlcGxhY2UoL15cXC5cXC9kaXN0XFwvKC4qKVxcLmpzJC8sICdzcmMvJDEudHMnKSk7XG5cbi8qKiBGaWxlcyBzaGFyZSBhIGNodW5rIG9ubHkgaWYgdGhlIHNhbWUgZW50cmllcyByZWFjaCB0aGVtLiBUaGlzIG1ha2VzIGBmaWxlc2AgcmVhY2ggc29tZSBtb3JlLiAqL1xuY29uc3QgZ2F0aGVyID0gKGZpbGVzLCByZWFjaGVkQnkpID0+ICh7XG4gIG5hbWU6ICdnYXRoZXInLFxuICBzZXR1cCh7IGluaXRpYWxPcHRpb25zLCBvbkxvYWQgfSkge1xuICAgIGluaXRpYWxPcHRpb25zLmxvZ092ZXJyaWRlID0geyAnaWdub3JlZC1iYXJlLWltcG9ydCc6ICdzaWxlbnQnIH07XG4gICAgb25Mb2FkKHsgZmlsdGVyOiAvXFwudHMkLyB9LCAoeyBwYXRoIH0pID0+IHtcbiAgICAgIGNvbnN0IG93biA9IGZpbGVzLmZpbmQoKGZpbGUpID0+IHJlc29sdmUoZmlsZSkgPT09IHBhdGgpO1xuICAgICAgaWYgKCFvd24pIHJldHVybiB1bmRlZmluZWQ7XG4gICAgICBjb25zdCBpbXBvcnRzID0gcmVhY2hlZEJ5KG93bikubWFwKChmaWxlKSA9PiBgaW1wb3J0ICR7SlNPTi5zdHJpbmdpZnkocmVzb2x2ZShmaWxlKSl9O2ApO1xuICAgICAgcmV0dXJuIHsgY29udGVudHM6IGltcG9ydHMuam9pbignJykgKyByZWFkRmlsZVN5bmMocGF0aCwgJ3V0ZjgnKSwgbG9hZGVyOiAndHMnIH07XG4gICAgfSk7XG4gIH0sXG59KTtcblxuY29uc3QgQkFTRSA9IFsnc3JjL2xheW91dHMvcHJlc2V0LWRlZmluaXRpb24udHMnLCAnc3JjL2ZlYXR1cmVzL3JlYWQtYWxsLnRzJ107XG5jb25zdCBHQVRIRVIgPSB7XG4gIC8vIEl0IHdvdWxkIGJlIGN1dCBpbnRvIGRvemVucyBvZiBjaHVua3MsIGFuZCBOb2RlIHRha2VzIG1vc3Qgb2YgYSBtaWxsaXNlY29uZCB0byBsb2FkIGVhY2guIFNvIGl0c1xuICAvLyBlbnRyaWVzIGFsbCByZWFjaCB0aGUgbGF5b3V0IHRoYXQgdGhlIHZpZXcgbmVlZHMgYXQgb25jZSwgYW5kIHRob3NlIGZvciBsYXlvdXRzIGFsbCB0aGF0IHRoZVxuICAvLyBhbGdvcml0aG1zIHVzZS5cbiAgJ0Blc3BhbGllci9jb3JlJzogZ2F0aGVyKGVudHJ5LCAob3duKSA9PlxuICAgIC92aWV3fHNjZW5lfGlucHV0Ly50ZXN0KG93bikgPyBCQVNFIDogWy4uLkJBU0UsICdzcmMvaW50ZXJuYWwvYWxnb3JpdGhtcy50cyddLFxuICApLFxuICAvLyBBbiBhcHBsaWNhdGlvbidzIGJ1bmRsZXIgd291bGQgcGFydCB3aGF0IHRoZSBtb2R1bGUgdGhhdCBjb21lcyBsYXRlciB1c2VzIGZyb20gd2hhdCBpdCBkb2VzIG5vdCxcbiAgLy8gYW5kIHR3byBjaHVua3MgY29tcHJlc3Mgd29yc2UgdGhhbiBvbmUuXG4gICdAZXNwYWxpZXIvdmlldyc6IGdhdGhlcihbLi4uZW50cnksICdzcmMvb24tZGVtYW5kLnRzJ10sICgpID0+IFsnc3JjL2NyZWF0ZS12aWV3LnRzJ10pLFxufTtcblxuLy8gU28gdGhhdCBOb2RlIGxvYWRzIGZldyBmaWxlcywgYSBmYW1pbHkgb2YgbGF5b3V0cywgd2hpY2ggaGFzIGEgc2xpbSBlbnRyeSwgdGFrZXMgY29yZSB0aHJvdWdoIG9uZS5cbmNvbnN0IHVzZU9uZUNvcmVFbnRyeSA9IHtcbiAgbmFtZTogJ3VzZS1vbmUtY29yZS1lbnRyeScsXG4gIHJlbmRlckNodW5rOiAoY29kZSkgPT4gKHtcbiAgICBjb2RlOiBjb2RlLnJlcGxhY2UoXG4gICAgICAvZnJvbSBcIkBlc3BhbGllclxcL2NvcmUoPyEuKnJvdXRlcikuKlwiL2csXG4gICAgICAnZnJvbSBcIkBlc3BhbGllci9jb3JlL2ludGVybmFsL2FsZ29yaXRobXNcIicsXG4gICAgKSxcbiAgfSksXG59O1xuXG4vLyBTZWUgXCJTbWFsbCBidW5kbGVzXCIgaW4gQ09OVFJJQlVUSU5HLm1kLlxuY29uc3QgZm9sZGVyID0gbmFtZS5zcGxpdCgnLycpWzFdO1xuY29uc3QgaXNTaHJ1bmsgPSBTSFJVTksuaW5jbHVkZXMoZm9sZGVyKTtcblxuZnVuY3Rpb24gc2hvcnRlbk5hbWVzKG9wdGlvbnMpIHtcbiAgb3B0aW9ucy5pbmplY3QgPSBbcmVzb2x2ZSgnLi4vLi4vc2NyaXB0cy9zaHJpbmsvbWF0aC5qcycpXTtcbiAgb3B0aW9ucy5tYW5nbGVDYWNoZSA9IEpTT04ucGFyc2UocmVhZEZpbGVTeW5jKG5hbWVzRmlsZU9mKGZvbGRlciksICd1dGY4JykpO1xuICBvcHRpb25zLm1hbmdsZVByb3BzID0gbmV3IFJlZ0V4cChgXigke09iamVjdC5rZXlzKG9wdGlvbnMubWFuZ2xlQ2FjaGUpLmpvaW4oJ3wnKX0pJGApO1xufVxuXG5jb25zdCB0aWdodGVuQ2h1bmtzID0ge1xuICBuYW1lOiAndGlnaHRlbi1jaHVua3MnLFxuICByZW5kZXJDaHVuazogYXN5bmMgKGNvZGUpID0+ICh7XG4gICAgY29kZTogYXdhaXQgdGlnaHRlbihjb2RlLCB7IHVzZXNEb206IC92aWV3fHJlbmRlci8udGVzdChmb2xkZXIpIH0pLFxuICB9KSxcbn07XG5cbi8qKiBIb3cgbWFueSBtb3ZlcyB0aGUgc2VhcmNoIHRyaWVzLiBFYWNoIHRha2VzIHNvbWUgbWlsbGlzZWNvbmRzLCBhbmQgZnVydGhlciBvbmVzIGdhaW4gbGl0dGxlLiAqL1xuY29uc3QgVFJJRVMgPSA0MDAwO1xuXG4vLyBFdmVyeSBmdWxsIGxheW91dCBoYXMgdGhlIHR3byBsYXJnZXN0IGZpbGVzIG9mIGNvcmUsIG9mIHdoaWNoIG9uZSBpbXBvcnRzIHRoZSBvdGhlci5cbmNvbnN0IGFycmFuZ2VDb3JlID0ge1xuICBuYW1lOiAnYXJyYW5nZS1jb3JlJyxcbiAgYnVpbGRFbmQoeyB3cml0dGVuRmlsZXMgfSkge1xuICAgIGNvbnN0IGZpbGVzID0gd3JpdHRlbkZpbGVzXG4gICAgICAudG9Tb3J0ZWQoKGEsIGIpID0+IGIuc2l6ZSAtIGEuc2l6ZSlcbiAgICAgIC5zbGljZSgwLCAyKVxuICAgICAgLm1hcCgoeyBuYW1lOiBwYXRoIH0pID0+ICh7IHBhdGgsIGNvZGU6IHJlYWRGaWxlU3luYyhwYXRoLCAndXRmOCcpIH0pKVxuICAgICAgLnNvcnQoKGEsIGIpID0+IGEuY29kZS5zdGFydHNXaXRoKCdpbXBvcnQnKSAtIGIuY29kZS5zdGFydHNXaXRoKCdpbXBvcnQnKSk7XG4gICAgY29uc3QgY29kZXMgPSBhcnJhbmdlVG9nZXRoZXIoXG4gICAgICBmaWxlcy5tYXAoKHsgY29kZSB9KSA9PiBjb2RlKSxcbiAgICAgIFRSSUVTLFxuICAgICk7XG4gICAgZmlsZXMuZm9yRWFjaCgoeyBwYXRoIH0sIGF0KSA9PiB3cml0ZUZpbGVTeW5jKHBhdGgsIGNvZGVzW2F0XSkpO1xuICB9LFxufTtcblxuZXhwb3J0IGRlZmF1bHQgZGVmaW5lQ29uZmlnKHtcbiAgZW50cnksXG4gIGZvcm1hdDogJ2VzbScsXG4gIHRhcmdldDogJ2VzMjAyMicsXG4gIHNwbGl0dGluZzogdHJ1ZSxcbiAgLy8gVGhlIHRlc3RzIGNoZWNrIHRoZSB0eXBlcywgc28gdGhlIGJ1aWxkIG5lZWQgbm90LlxuICBkdHM6IHsgY29tcGlsZXJPcHRpb25zOiB7IG5vQ2hlY2s6IHRydWUgfSB9LFxuICBjbGVhbjogdHJ1ZSxcbiAgcmVtb3ZlTm9kZVByb3RvY29sOiBmYWxzZSxcbiAgZXNidWlsZFBsdWdpbnM6IG5hbWUgaW4gR0FUSEVSID8gW0dBVEhFUltuYW1lXV0gOiBbXSxcbiAgZXNidWlsZE9wdGlvbnM6IGlzU2hydW5rID8gc2hvcnRlbk5hbWVzIDogdW5kZWZpbmVkLFxuICBwbHVnaW5zOiBbXG4gICAgZHJvcEJhcmVDaHVua0ltcG9ydHMsXG4gICAgLi4uKCcuL3NsaW0nIGluIGV4cG9ydHMgPyBbdXNlT25lQ29yZUVudHJ5XSA6IFtdKSxcbiAgICAuLi4oaXNTaHJ1bmsgPyBbdGlnaHRlbkNodW5rc10gOiBbXSksXG4gICAgLi4uKGZvbGRlciA9PT0gJ2NvcmUnID8gW2FycmFuZ2VDb3JlXSA6IFtdKSxcbiAgXSxcbn0pO1xuIiwgImNvbnN0IF9faW5qZWN0ZWRfZmlsZW5hbWVfXyA9IFwiL3RtcC93LWxlYWQvc2NyaXB0cy9zaHJpbmsvYXJyYW5nZS5qc1wiO2NvbnN0IF9faW5qZWN0ZWRfZGlybmFtZV9fID0gXCIvdG1wL3ctbGVhZC9zY3JpcHRzL3Nocmlua1wiO2NvbnN0IF9faW5qZWN0ZWRfaW1wb3J0X21ldGFfdXJsX18gPSBcImZpbGU6Ly8vdG1wL3ctbGVhZC9zY3JpcHRzL3Nocmluay9hcnJhbmdlLmpzXCI7Ly8gR2l2ZXMgdGhlIGRlY2xhcmF0aW9ucyBvZiBhIGJ1aWx0IGZpbGUgdGhlIGZvcm0gYW5kIHRoZSBvcmRlciB0aGF0IGNvbXByZXNzIGJlc3QuXG5pbXBvcnQgeyB0cmFuc2Zvcm1TeW5jIH0gZnJvbSAnZXNidWlsZCc7XG5pbXBvcnQgdHMgZnJvbSAndHlwZXNjcmlwdCc7XG5pbXBvcnQgeyBvcmRlckFsaWtlLCBzdGFydHNXaXRoV29yZHMgfSBmcm9tICcuL2FsaWtlLmpzJztcbmltcG9ydCB7IHNlYXJjaE9yZGVycyB9IGZyb20gJy4vc2VhcmNoLmpzJztcbmltcG9ydCB7IG5vZGVzT2YsIHBhcnNlIH0gZnJvbSAnLi9zeW50YXguanMnO1xuXG5jb25zdCB7IFN5bnRheEtpbmQgfSA9IHRzO1xuXG4vKiogV2hhdCBoYXMgbm8gZWZmZWN0IHdoZW4gaXQgaXMgZXZhbHVhdGVkLCBhbmQgcmVhZHMgbm90aGluZyBidXQgdmFyaWFibGVzLiAqL1xuY29uc3QgSU5FUlQgPSBuZXcgU2V0KFxuICBgVmFyaWFibGVEZWNsYXJhdGlvbiBJZGVudGlmaWVyIE9iamVjdExpdGVyYWxFeHByZXNzaW9uIFByb3BlcnR5QXNzaWdubWVudCBBcnJheUxpdGVyYWxFeHByZXNzaW9uXG4gIFNob3J0aGFuZFByb3BlcnR5QXNzaWdubWVudCBQYXJlbnRoZXNpemVkRXhwcmVzc2lvbiBTdHJpbmdMaXRlcmFsIE5vU3Vic3RpdHV0aW9uVGVtcGxhdGVMaXRlcmFsXG4gIE51bWVyaWNMaXRlcmFsIFJlZ3VsYXJFeHByZXNzaW9uTGl0ZXJhbCBOdWxsS2V5d29yZCBWb2lkRXhwcmVzc2lvbiBQcmVmaXhVbmFyeUV4cHJlc3Npb25cbiAgQmluYXJ5RXhwcmVzc2lvbiBQbHVzVG9rZW4gTWludXNUb2tlbiBBc3Rlcmlza1Rva2VuIFNsYXNoVG9rZW4gQXN0ZXJpc2tBc3Rlcmlza1Rva2VuXG4gIENsYXNzRXhwcmVzc2lvbiBQcm9wZXJ0eURlY2xhcmF0aW9uYFxuICAgIC5zcGxpdCgvXFxzKy8pXG4gICAgLm1hcCgoa2luZCkgPT4gU3ludGF4S2luZFtraW5kXSksXG4pO1xuXG4vKiogVGhlIGRlY2xhcmF0aW9ucyBhbmQgb3RoZXIgc3RhdGVtZW50cyBhdCB0aGUgdG9wIG9mIGEgZmlsZSwgbGVzcyBpdHMgaW1wb3J0cyBhbmQgZXhwb3J0cy4gKi9cbmNvbnN0IHVuaXRzT2YgPSAoeyBzdGF0ZW1lbnRzIH0pID0+XG4gIHN0YXRlbWVudHNcbiAgICAuZmlsdGVyKChub2RlKSA9PiAhdHMuaXNJbXBvcnREZWNsYXJhdGlvbihub2RlKSAmJiAhdHMuaXNFeHBvcnREZWNsYXJhdGlvbihub2RlKSlcbiAgICAuZmxhdE1hcCgobm9kZSkgPT4gKHRzLmlzVmFyaWFibGVTdGF0ZW1lbnQobm9kZSkgPyBub2RlLmRlY2xhcmF0aW9uTGlzdC5kZWNsYXJhdGlvbnMgOiBub2RlKSk7XG5cbmNvbnN0IG5lZWRzT3duQ2FsbCA9IChub2RlKSA9PlxuICBub2RlLmtpbmQgPT09IFN5bnRheEtpbmQuVGhpc0tleXdvcmQgfHwgdHMuaXNNZXRhUHJvcGVydHkobm9kZSkgfHwgbm9kZS50ZXh0ID09PSAnYXJndW1lbnRzJztcblxuLyoqIEEgdW5pdCBhcyBhIHN0YXRlbWVudCBvZiBpdHMgb3duLiBBIGZ1bmN0aW9uIGJlY29tZXMgYW4gYXJyb3cgaWYgaXQgY2FuLiAqL1xuZnVuY3Rpb24gdGV4dE9mKHVuaXQpIHtcbiAgaWYgKHRzLmlzVmFyaWFibGVEZWNsYXJhdGlvbih1bml0KSkgcmV0dXJuIGB2YXIgJHt1bml0LmdldFRleHQoKX07YDtcbiAgY29uc3QgaXNQbGFpbiA9IHRzLmlzRnVuY3Rpb25EZWNsYXJhdGlvbih1bml0KSAmJiAhdW5pdC5hc3Rlcmlza1Rva2VuICYmICF1bml0Lm1vZGlmaWVycztcbiAgaWYgKCFpc1BsYWluIHx8IG5vZGVzT2YodW5pdCkuc29tZShuZWVkc093bkNhbGwpKSByZXR1cm4gdW5pdC5nZXRUZXh0KCk7XG4gIGNvbnN0IHsgbmFtZSwgcGFyYW1ldGVycywgYm9keSB9ID0gdW5pdDtcbiAgY29uc3QgbGlzdCA9IHVuaXQuZ2V0U291cmNlRmlsZSgpLnRleHQuc2xpY2UocGFyYW1ldGVycy5wb3MsIHBhcmFtZXRlcnMuZW5kKTtcbiAgcmV0dXJuIGB2YXIgJHtuYW1lLnRleHR9ID0gKCR7bGlzdH0pID0+ICR7Ym9keS5nZXRUZXh0KCl9O2A7XG59XG5cbmNvbnN0IGlzQ29kZSA9IChub2RlKSA9PlxuICB0cy5pc0Z1bmN0aW9uTGlrZShub2RlKSAmJiAhKG5vZGUubmFtZSAmJiB0cy5pc0NvbXB1dGVkUHJvcGVydHlOYW1lKG5vZGUubmFtZSkpO1xuY29uc3QgaXNSZWFkID0gKG5vZGUpID0+XG4gIHRzLmlzSWRlbnRpZmllcihub2RlKSAmJlxuICAobm9kZS5wYXJlbnQubmFtZSAhPT0gbm9kZSB8fCB0cy5pc1Nob3J0aGFuZFByb3BlcnR5QXNzaWdubWVudChub2RlLnBhcmVudCkpO1xuXG4vKiogQnkgdW5pdDogdGhvc2UgdGhhdCBtdXN0IGNvbWUgYmVmb3JlIGl0LiBOb3RoaW5nIGlmIGl0IGFjdHMsIG9yIHJlYWRzIGEgdmFyaWFibGUgdGhhdCBjaGFuZ2VzLiAqL1xuZnVuY3Rpb24gbmVlZHNPZihmaWxlLCB1bml0cykge1xuICBjb25zdCB1bml0TmFtZWQgPSBuZXcgTWFwKFxuICAgIHVuaXRzLmZsYXRNYXAoKHsgbmFtZSB9LCBhdCkgPT4gKG5hbWUgPyBub2Rlc09mKG5hbWUpLm1hcCgoeyB0ZXh0IH0pID0+IFt0ZXh0LCBhdF0pIDogW10pKSxcbiAgKTtcbiAgY29uc3Qgd3JpdHRlbiA9IG5vZGVzT2YoZmlsZSkuZmlsdGVyKFxuICAgIChub2RlKSA9PiB0cy5pc0lkZW50aWZpZXIobm9kZSkgJiYgdHMuaXNBc3NpZ25tZW50VGFyZ2V0KG5vZGUpLFxuICApO1xuICBjb25zdCBjaGFuZ2luZyA9IG5ldyBTZXQod3JpdHRlbi5tYXAoKHsgdGV4dCB9KSA9PiB0ZXh0KSk7XG4gIHJldHVybiB1bml0cy5tYXAoKHVuaXQpID0+IHtcbiAgICBjb25zdCBldmFsdWF0ZWQgPSBub2Rlc09mKHVuaXQsIGlzQ29kZSkuZmlsdGVyKChub2RlKSA9PiAhaXNDb2RlKG5vZGUpKTtcbiAgICBjb25zdCByZWFkID0gZXZhbHVhdGVkLmZpbHRlcihpc1JlYWQpLm1hcCgoeyB0ZXh0IH0pID0+IHRleHQpO1xuICAgIGNvbnN0IGlzSW5lcnQgPSBldmFsdWF0ZWQuZXZlcnkoKHsga2luZCB9KSA9PiBJTkVSVC5oYXMoa2luZCkpO1xuICAgIGlmICghaXNJbmVydCB8fCByZWFkLnNvbWUoKG5hbWUpID0+IGNoYW5naW5nLmhhcyhuYW1lKSkpIHJldHVybiB1bmRlZmluZWQ7XG4gICAgcmV0dXJuIHJlYWQuZmxhdE1hcCgobmFtZSkgPT4gdW5pdE5hbWVkLmdldChuYW1lKSA/PyBbXSk7XG4gIH0pO1xufVxuXG5mdW5jdGlvbiBkaXNzZWN0KGNvZGUpIHtcbiAgY29uc3QgZmlsZSA9IHBhcnNlKGNvZGUpO1xuICBjb25zdCB1bml0cyA9IHVuaXRzT2YoZmlsZSk7XG4gIGNvbnN0IFtpbXBvcnRzLCBleHBvcnRzXSA9IFt0cy5pc0ltcG9ydERlY2xhcmF0aW9uLCB0cy5pc0V4cG9ydERlY2xhcmF0aW9uXS5tYXAoKGlzV2FudGVkKSA9PlxuICAgIGZpbGUuc3RhdGVtZW50cy5maWx0ZXIoaXNXYW50ZWQpLm1hcCgobm9kZSkgPT4gbm9kZS5nZXRUZXh0KCkpLFxuICApO1xuICByZXR1cm4geyBpbXBvcnRzLCBleHBvcnRzLCB0ZXh0czogdW5pdHMubWFwKHRleHRPZiksIG5lZWRzOiBuZWVkc09mKGZpbGUsIHVuaXRzKSB9O1xufVxuXG4vKiogVGhlIGZpbGUgd2l0aCBpdHMgdW5pdHMgYXMgbmVhciB0byBhbiBvcmRlciBhcyBpcyBzYWZlLiBBbGwgdGhhdCBhY3RzIGNvbWVzIGxhc3QsIGFzIGl0IHdhcy4gKi9cbmZ1bmN0aW9uIGFzc2VtYmxlKHsgaW1wb3J0cywgZXhwb3J0cywgdGV4dHMsIG5lZWRzIH0sIHdpc2hlZCkge1xuICBjb25zdCBbcGxhY2VkLCB3YWl0aW5nXSA9IFtuZXcgU2V0KCksIFtdXTtcbiAgY29uc3QgaXNSZWFkeSA9IChhdCkgPT4gIXBsYWNlZC5oYXMoYXQpICYmIG5lZWRzW2F0XT8uZXZlcnkoKG90aGVyKSA9PiBwbGFjZWQuaGFzKG90aGVyKSk7XG4gIGZvciAoY29uc3QgbmV4dCBvZiB3aXNoZWQpIHtcbiAgICB3YWl0aW5nLnB1c2gobmV4dCk7XG4gICAgZm9yIChsZXQgYXQ7IChhdCA9IHdhaXRpbmcuZmluZChpc1JlYWR5KSkgIT09IHVuZGVmaW5lZDspIHBsYWNlZC5hZGQoYXQpO1xuICB9XG4gIGNvbnN0IG9yZGVyID0gWy4uLm5ldyBTZXQoWy4uLnBsYWNlZCwgLi4udGV4dHMua2V5cygpXSldO1xuICByZXR1cm4gYCR7Wy4uLmltcG9ydHMsIC4uLm9yZGVyLm1hcCgoYXQpID0+IHRleHRzW2F0XSksIC4uLmV4cG9ydHNdLmpvaW4oJ1xcblxcbicpfVxcbmA7XG59XG5cbi8qKiBUaGUgdW5pdHMgYXMgdGhleSB3b3VsZCBzdGFuZCBpbiBhbiBhcHBsaWNhdGlvbidzIGJ1bmRsZS4gKi9cbmZ1bmN0aW9uIG1pbmlmaWVkKHRleHRzKSB7XG4gIGNvbnN0IHsgY29kZSB9ID0gdHJhbnNmb3JtU3luYyhgZnVuY3Rpb24gc2NvcGUoKSB7JHt0ZXh0cy5qb2luKCdcXG4nKX19YCwge1xuICAgIG1pbmlmeUlkZW50aWZpZXJzOiB0cnVlLFxuICAgIG1pbmlmeVdoaXRlc3BhY2U6IHRydWUsXG4gIH0pO1xuICBjb25zdCB1bml0cyA9IHVuaXRzT2YocGFyc2UoY29kZSkuc3RhdGVtZW50c1swXS5ib2R5KTtcbiAgaWYgKHVuaXRzLmxlbmd0aCAhPT0gdGV4dHMubGVuZ3RoKSB0aHJvdyBuZXcgRXJyb3IoJ01pbmlmeWluZyBoYXMgY2hhbmdlZCB0aGUgZGVjbGFyYXRpb25zLicpO1xuICByZXR1cm4gdW5pdHMubWFwKCh1bml0KSA9PiB1bml0LmdldFRleHQoKSk7XG59XG5cbi8qKiBQdXRzIGZ1bmN0aW9ucyBhbmQgcGxhaW4gZGF0YSBuZXh0IHRvIHRoZWlyIGxpa2UuICovXG5leHBvcnQgZnVuY3Rpb24gYXJyYW5nZShjb2RlKSB7XG4gIGNvbnN0IGZpbGUgPSBkaXNzZWN0KGNvZGUpO1xuICBjb25zdCB0ZXh0cyA9IG1pbmlmaWVkKGZpbGUudGV4dHMpO1xuICBjb25zdCBvcmRlciA9IG9yZGVyQWxpa2UodGV4dHMpO1xuICAvLyBBIGZpbGUgd2l0aG91dCBpbXBvcnRzIGNvbWVzIGZpcnN0IGluIGEgYnVuZGxlLCBhbmQgaXRzIHdvcmRzIGFyZSB0byBtZWV0IHRob3NlIG9mIHRoZSBuZXh0LlxuICBjb25zdCBpc0ZpcnN0ID0gZmlsZS5pbXBvcnRzLmxlbmd0aCA9PT0gMDtcbiAgaWYgKHN0YXJ0c1dpdGhXb3JkcyhvcmRlci5tYXAoKGF0KSA9PiB0ZXh0c1thdF0pLmpvaW4oKSkgPT09IGlzRmlyc3QpIG9yZGVyLnJldmVyc2UoKTtcbiAgcmV0dXJuIGFzc2VtYmxlKGZpbGUsIG9yZGVyKTtcbn1cblxuLyoqIEFycmFuZ2VzIGZpbGVzIGZ1cnRoZXIgdGhhdCBmb2xsb3cgZWFjaCBvdGhlciBpbiBtb3N0IGJ1bmRsZXMsIGJ5IGhvdyB0aGV5IGNvbXByZXNzIHRvZ2V0aGVyLiAqL1xuZXhwb3J0IGZ1bmN0aW9uIGFycmFuZ2VUb2dldGhlcihjb2RlcywgdHJpZXMpIHtcbiAgY29uc3QgZmlsZXMgPSBjb2Rlcy5tYXAoZGlzc2VjdCk7XG4gIGNvbnN0IGFsbCA9IG1pbmlmaWVkKGZpbGVzLmZsYXRNYXAoKHsgdGV4dHMgfSkgPT4gdGV4dHMpKTtcbiAgY29uc3QgbGlzdHMgPSBmaWxlcy5tYXAoKHsgdGV4dHMsIG5lZWRzIH0pID0+ICh7XG4gICAgdGV4dHM6IGFsbC5zcGxpY2UoMCwgdGV4dHMubGVuZ3RoKSxcbiAgICBtb3ZhYmxlOiBbLi4ubmVlZHMsIHVuZGVmaW5lZF0uaW5kZXhPZih1bmRlZmluZWQpLFxuICB9KSk7XG4gIHJldHVybiBzZWFyY2hPcmRlcnMobGlzdHMsIHRyaWVzKS5tYXAoKG9yZGVyLCBhdCkgPT4gYXNzZW1ibGUoZmlsZXNbYXRdLCBvcmRlcikpO1xufVxuIiwgImNvbnN0IF9faW5qZWN0ZWRfZmlsZW5hbWVfXyA9IFwiL3RtcC93LWxlYWQvc2NyaXB0cy9zaHJpbmsvYWxpa2UuanNcIjtjb25zdCBfX2luamVjdGVkX2Rpcm5hbWVfXyA9IFwiL3RtcC93LWxlYWQvc2NyaXB0cy9zaHJpbmtcIjtjb25zdCBfX2luamVjdGVkX2ltcG9ydF9tZXRhX3VybF9fID0gXCJmaWxlOi8vL3RtcC93LWxlYWQvc2NyaXB0cy9zaHJpbmsvYWxpa2UuanNcIjsvLyBPcmRlcnMgdGV4dHMgc28gdGhhdCB0aGV5IGNvbXByZXNzIHdlbGwuIEEgcmVwZWF0IGlzIGZvdW5kIG9ubHkgbmVhcmJ5LCBhbmQgY29zdHMgYnkgaG93IGZhciBiYWNrIGl0IGlzLlxuXG4vKiogSG93IG1hbnkgY2hhcmFjdGVycyB0d28gdGV4dHMgbXVzdCBzaGFyZSBmb3IgdGhhdCB0byBiZSBhIHJlcGVhdC4gKi9cbmNvbnN0IFJVTiA9IDQ7XG4vKiogVGV4dHMgdGhhdCB3ZXJlIG5laWdoYm91cnMgYXJlIG1vc3RseSBrZXB0IG9yIGRyb3BwZWQgdG9nZXRoZXIsIHdoaWNoIGlzIHdvcnRoIHRoaXMgbWFueSBydW5zLiAqL1xuY29uc3QgTkVJR0hCT1VSUyA9IDI7XG5cbi8qKiBCeSB0d28gdGV4dHM6IGhvdyBtdWNoIHRoZXkgc2hhcmUuIEEgcnVuIGNvdW50cyBmb3IgbGVzcywgdGhlIG1vcmUgdGV4dHMgaGF2ZSBpdC4gKi9cbmZ1bmN0aW9uIGxpa2VuZXNzT2YodGV4dHMpIHtcbiAgY29uc3QgaG9sZGVycyA9IG5ldyBNYXAoKTtcbiAgdGV4dHMuZm9yRWFjaCgodGV4dCwgYXQpID0+IHtcbiAgICBjb25zdCBydW5zID0gbmV3IFNldCgpO1xuICAgIGZvciAobGV0IGVuZCA9IFJVTjsgZW5kIDw9IHRleHQubGVuZ3RoOyBlbmQrKykgcnVucy5hZGQodGV4dC5zbGljZShlbmQgLSBSVU4sIGVuZCkpO1xuICAgIGZvciAoY29uc3QgcnVuIG9mIHJ1bnMpIGlmICghaG9sZGVycy5nZXQocnVuKT8ucHVzaChhdCkpIGhvbGRlcnMuc2V0KHJ1biwgW2F0XSk7XG4gIH0pO1xuICBjb25zdCBsaWtlbmVzcyA9IHRleHRzLm1hcCgoXywgb25lKSA9PlxuICAgIEZsb2F0NjRBcnJheS5mcm9tKHRleHRzLCAoXywgb3RoZXIpID0+IChNYXRoLmFicyhvbmUgLSBvdGhlcikgPT09IDEgPyBORUlHSEJPVVJTIDogMCkpLFxuICApO1xuICBmb3IgKGNvbnN0IGFsbCBvZiBob2xkZXJzLnZhbHVlcygpKVxuICAgIGZvciAoY29uc3Qgb25lIG9mIGFsbCkgZm9yIChjb25zdCBvdGhlciBvZiBhbGwpIGxpa2VuZXNzW29uZV1bb3RoZXJdICs9IDEgLyBhbGwubGVuZ3RoO1xuICByZXR1cm4gbGlrZW5lc3M7XG59XG5cbi8qKiBUaGUgdHdvIGNoYWlucyB0aGF0IHNoYXJlIG1vc3QgZm9yIHRoZWlyIGxlbmd0aHMuICovXG5mdW5jdGlvbiBjbG9zZXN0UGFpcihjaGFpbnMpIHtcbiAgbGV0IFtwYWlyLCBtb3N0XSA9IFt1bmRlZmluZWQsIC0xXTtcbiAgZm9yIChjb25zdCBzZWNvbmQgb2YgY2hhaW5zKSB7XG4gICAgZm9yIChjb25zdCBmaXJzdCBvZiBjaGFpbnMpIHtcbiAgICAgIGlmIChmaXJzdCA9PT0gc2Vjb25kKSBicmVhaztcbiAgICAgIGNvbnN0IGRlbnNpdHkgPSBmaXJzdC5zaGFyZWRbc2Vjb25kLmF0XSAvIChmaXJzdC5sZW5ndGggKiBzZWNvbmQubGVuZ3RoKTtcbiAgICAgIGlmIChkZW5zaXR5ID4gbW9zdCkgW3BhaXIsIG1vc3RdID0gW1tmaXJzdCwgc2Vjb25kXSwgZGVuc2l0eV07XG4gICAgfVxuICB9XG4gIHJldHVybiBwYWlyO1xufVxuXG4vKiogVGhlIGluZGljZXMgb2YgdGhlIHRleHRzLCB3aXRoIHRob3NlIHRoYXQgYXJlIGFsaWtlIG5lYXIgZWFjaCBvdGhlci4gSXQgam9pbnMgY2hhaW5zIGVuZCB0byBlbmQuICovXG5leHBvcnQgZnVuY3Rpb24gb3JkZXJBbGlrZSh0ZXh0cykge1xuICBjb25zdCBsaWtlbmVzcyA9IGxpa2VuZXNzT2YodGV4dHMpO1xuICBmdW5jdGlvbiBjb3N0T2Yob3JkZXIpIHtcbiAgICBsZXQgW2Nvc3QsIGVuZF0gPSBbMCwgMF07XG4gICAgY29uc3QgbWlkZGxlcyA9IG9yZGVyLm1hcCgoYXQpID0+IChlbmQgKz0gdGV4dHNbYXRdLmxlbmd0aCkgLSB0ZXh0c1thdF0ubGVuZ3RoIC8gMik7XG4gICAgZm9yIChsZXQgb25lID0gMDsgb25lIDwgb3JkZXIubGVuZ3RoOyBvbmUrKylcbiAgICAgIGZvciAobGV0IG90aGVyID0gMDsgb3RoZXIgPCBvbmU7IG90aGVyKyspXG4gICAgICAgIGNvc3QgKz0gbGlrZW5lc3Nbb3JkZXJbb25lXV1bb3JkZXJbb3RoZXJdXSAqIE1hdGgubG9nKG1pZGRsZXNbb25lXSAtIG1pZGRsZXNbb3RoZXJdKTtcbiAgICByZXR1cm4gY29zdDtcbiAgfVxuXG4gIGNvbnN0IGNoYWlucyA9IHRleHRzLm1hcCgoeyBsZW5ndGggfSwgYXQpID0+ICh7XG4gICAgYXQsXG4gICAgb3JkZXI6IFthdF0sXG4gICAgbGVuZ3RoLFxuICAgIHNoYXJlZDogbGlrZW5lc3NbYXRdLnNsaWNlKCksXG4gIH0pKTtcbiAgY29uc3QgYm90aFdheXMgPSAoeyBvcmRlciB9KSA9PiBbb3JkZXIsIG9yZGVyLnRvUmV2ZXJzZWQoKV07XG4gIHdoaWxlIChjaGFpbnMubGVuZ3RoID4gMSkge1xuICAgIGNvbnN0IFtmaXJzdCwgc2Vjb25kXSA9IGNsb3Nlc3RQYWlyKGNoYWlucyk7XG4gICAgY29uc3Qgam9pbmVkID0gYm90aFdheXMoZmlyc3QpLmZsYXRNYXAoKGhlYWQpID0+XG4gICAgICBib3RoV2F5cyhzZWNvbmQpLm1hcCgodGFpbCkgPT4gWy4uLmhlYWQsIC4uLnRhaWxdKSxcbiAgICApO1xuICAgIGNvbnN0IGNvc3RzID0gam9pbmVkLm1hcChjb3N0T2YpO1xuICAgIGZpcnN0Lm9yZGVyID0gam9pbmVkW2Nvc3RzLmluZGV4T2YoTWF0aC5taW4oLi4uY29zdHMpKV07XG4gICAgZmlyc3QubGVuZ3RoICs9IHNlY29uZC5sZW5ndGg7XG4gICAgY2hhaW5zLnNwbGljZShjaGFpbnMuaW5kZXhPZihzZWNvbmQpLCAxKTtcbiAgICBmb3IgKGNvbnN0IG90aGVyIG9mIGNoYWlucylcbiAgICAgIG90aGVyLnNoYXJlZFtmaXJzdC5hdF0gPSBmaXJzdC5zaGFyZWRbb3RoZXIuYXRdICs9IHNlY29uZC5zaGFyZWRbb3RoZXIuYXRdO1xuICB9XG4gIHJldHVybiBjaGFpbnNbMF0/Lm9yZGVyID8/IFtdO1xufVxuXG4vKiogV2hldGhlciB3b3JkcywgYXMgYWdhaW5zdCBhcml0aG1ldGljLCBsaWUgbW9yZSBpbiB0aGUgZmlyc3QgaGFsZiBvZiBhIHRleHQgdGhhbiBpbiB0aGUgc2Vjb25kLiAqL1xuZXhwb3J0IGZ1bmN0aW9uIHN0YXJ0c1dpdGhXb3Jkcyh0ZXh0KSB7XG4gIGNvbnN0IFtmaXJzdCwgc2Vjb25kXSA9IFt0ZXh0LnNsaWNlKDAsIHRleHQubGVuZ3RoIC8gMiksIHRleHQuc2xpY2UodGV4dC5sZW5ndGggLyAyKV0ubWFwKFxuICAgIChoYWxmKSA9PiAoaGFsZi5tYXRjaCgvW2EtekEtWiBdezQsfS9nKSA/PyBbXSkuam9pbignJykubGVuZ3RoLFxuICApO1xuICByZXR1cm4gZmlyc3QgPiBzZWNvbmQ7XG59XG4iLCAiY29uc3QgX19pbmplY3RlZF9maWxlbmFtZV9fID0gXCIvdG1wL3ctbGVhZC9zY3JpcHRzL3Nocmluay9zZWFyY2guanNcIjtjb25zdCBfX2luamVjdGVkX2Rpcm5hbWVfXyA9IFwiL3RtcC93LWxlYWQvc2NyaXB0cy9zaHJpbmtcIjtjb25zdCBfX2luamVjdGVkX2ltcG9ydF9tZXRhX3VybF9fID0gXCJmaWxlOi8vL3RtcC93LWxlYWQvc2NyaXB0cy9zaHJpbmsvc2VhcmNoLmpzXCI7Ly8gSW1wcm92ZXMgYW4gb3JkZXIgYnkgdHJpYWw6IGEgbW92ZSBpcyBrZXB0IGlmIHRoZSB3aG9sZSBjb21wcmVzc2VzIG5vIHdvcnNlIGZvciBpdC5cbmltcG9ydCB7IGd6aXBTeW5jIH0gZnJvbSAnbm9kZTp6bGliJztcblxuLyoqIEdpdmVzIHdob2xlIG51bWJlcnMgYmVsb3cgYSBib3VuZCwgdGhlIHNhbWUgb25lcyBpbiBldmVyeSBidWlsZC4gKi9cbmZ1bmN0aW9uIGNyZWF0ZURpY2UoKSB7XG4gIGxldCBzdGF0ZSA9IDE7XG4gIHJldHVybiAoYm91bmQpID0+IChzdGF0ZSA9IChzdGF0ZSAqIDQ4MjcxKSAlIDIxNDc0ODM2NDcpICUgYm91bmQ7XG59XG5cbi8qKiBTb21lIG5laWdoYm91cnMgYW1vbmcgdGhlIGZpcnN0IGBtb3ZhYmxlYCwgcHV0IGVsc2V3aGVyZSBhbW9uZyB0aG9zZSwgYW5kIHBlcmhhcHMgdHVybmVkIHJvdW5kLiAqL1xuZnVuY3Rpb24gbW92ZWQob3JkZXIsIG1vdmFibGUsIHJvbGwpIHtcbiAgY29uc3QgbGVuZ3RoID0gMSArIHJvbGwoTWF0aC5taW4obW92YWJsZSwgcm9sbCgyKSA/IDMgOiA0MCkpO1xuICBjb25zdCBwbGFjZXMgPSBtb3ZhYmxlIC0gbGVuZ3RoICsgMTtcbiAgY29uc3QgbmV4dCA9IFsuLi5vcmRlcl07XG4gIGNvbnN0IHBhcnQgPSBuZXh0LnNwbGljZShyb2xsKHBsYWNlcyksIGxlbmd0aCk7XG4gIG5leHQuc3BsaWNlKHJvbGwocGxhY2VzKSwgMCwgLi4uKHJvbGwoMikgPyBwYXJ0LnJldmVyc2UoKSA6IHBhcnQpKTtcbiAgcmV0dXJuIG5leHQ7XG59XG5cbi8qKiBGb3IgZWFjaCBvZiBzb21lIGxpc3RzIG9mIGB0ZXh0c2A6IGFuIG9yZGVyIGluIHdoaWNoIHRoZXkgYXJlIHNtYWxsIHdoZW4gYWxsIGFyZSBqb2luZWQuICovXG5leHBvcnQgZnVuY3Rpb24gc2VhcmNoT3JkZXJzKGxpc3RzLCB0cmllcykge1xuICBjb25zdCByb2xsID0gY3JlYXRlRGljZSgpO1xuICBjb25zdCBzaXplT2YgPSAob3JkZXJzKSA9PlxuICAgIGd6aXBTeW5jKG9yZGVycy5mbGF0TWFwKChvcmRlciwgYXQpID0+IG9yZGVyLm1hcCgob25lKSA9PiBsaXN0c1thdF0udGV4dHNbb25lXSkpLmpvaW4oKSwge1xuICAgICAgbGV2ZWw6IDksXG4gICAgfSkubGVuZ3RoO1xuICBsZXQgYmVzdCA9IGxpc3RzLm1hcCgoeyB0ZXh0cyB9KSA9PiBbLi4udGV4dHMua2V5cygpXSk7XG4gIGxldCBsZWFzdCA9IHNpemVPZihiZXN0KTtcbiAgZm9yIChsZXQgdHVybiA9IDA7IHR1cm4gPCB0cmllczsgdHVybisrKSB7XG4gICAgY29uc3QgYXQgPSB0dXJuICUgbGlzdHMubGVuZ3RoO1xuICAgIGlmIChsaXN0c1thdF0ubW92YWJsZSA9PT0gMCkgY29udGludWU7XG4gICAgY29uc3Qgb3JkZXJzID0gYmVzdC53aXRoKGF0LCBtb3ZlZChiZXN0W2F0XSwgbGlzdHNbYXRdLm1vdmFibGUsIHJvbGwpKTtcbiAgICBjb25zdCBzaXplID0gc2l6ZU9mKG9yZGVycyk7XG4gICAgaWYgKHNpemUgPD0gbGVhc3QpIFtiZXN0LCBsZWFzdF0gPSBbb3JkZXJzLCBzaXplXTtcbiAgfVxuICByZXR1cm4gYmVzdDtcbn1cbiIsICJjb25zdCBfX2luamVjdGVkX2ZpbGVuYW1lX18gPSBcIi90bXAvdy1sZWFkL3NjcmlwdHMvc2hyaW5rL3N5bnRheC5qc1wiO2NvbnN0IF9faW5qZWN0ZWRfZGlybmFtZV9fID0gXCIvdG1wL3ctbGVhZC9zY3JpcHRzL3Nocmlua1wiO2NvbnN0IF9faW5qZWN0ZWRfaW1wb3J0X21ldGFfdXJsX18gPSBcImZpbGU6Ly8vdG1wL3ctbGVhZC9zY3JpcHRzL3Nocmluay9zeW50YXguanNcIjtpbXBvcnQgdHMgZnJvbSAndHlwZXNjcmlwdCc7XG5cbmV4cG9ydCBjb25zdCBwYXJzZSA9IChjb2RlKSA9PiB0cy5jcmVhdGVTb3VyY2VGaWxlKCdidWlsdC5qcycsIGNvZGUsIHRzLlNjcmlwdFRhcmdldC5MYXRlc3QsIHRydWUpO1xuXG4vKiogQSBub2RlIGFuZCBhbGwgdGhvc2UgaW4gaXQsIGVhY2ggYmVmb3JlIGl0cyBvd24sIGJ1dCBub25lIGluc2lkZSBvbmUgdGhhdCBgaXNDbG9zZWRgLiAqL1xuZXhwb3J0IGZ1bmN0aW9uIG5vZGVzT2YodG9wLCBpc0Nsb3NlZCkge1xuICBjb25zdCBub2RlcyA9IFt0b3BdO1xuICBmb3IgKGNvbnN0IG5vZGUgb2Ygbm9kZXMpXG4gICAgaWYgKCFpc0Nsb3NlZD8uKG5vZGUpKSB0cy5mb3JFYWNoQ2hpbGQobm9kZSwgKGNoaWxkKSA9PiB2b2lkIG5vZGVzLnB1c2goY2hpbGQpKTtcbiAgcmV0dXJuIG5vZGVzO1xufVxuXG4vKiogVGhlIG5hbWUgb2YgdGhlIHByb3BlcnR5IHRoYXQgYSBub2RlIGRlY2xhcmVzLCBzZXRzIG9yIHJlYWRzLCBpZiBpdCBkb2VzLiAqL1xuZXhwb3J0IGZ1bmN0aW9uIHByb3BlcnR5SW4obm9kZSkge1xuICBpZiAodHMuaXNCaW5kaW5nRWxlbWVudChub2RlKSAmJiB0cy5pc09iamVjdEJpbmRpbmdQYXR0ZXJuKG5vZGUucGFyZW50KSAmJiAhbm9kZS5kb3REb3REb3RUb2tlbilcbiAgICByZXR1cm4gKG5vZGUucHJvcGVydHlOYW1lID8/IG5vZGUubmFtZSkudGV4dDtcbiAgY29uc3QgaXNQcm9wZXJ0eSA9XG4gICAgdHMuaXNQcm9wZXJ0eUFjY2Vzc0V4cHJlc3Npb24obm9kZSkgfHxcbiAgICB0cy5pc09iamVjdExpdGVyYWxFbGVtZW50KG5vZGUpIHx8XG4gICAgdHMuaXNDbGFzc0VsZW1lbnQobm9kZSkgfHxcbiAgICB0cy5pc1R5cGVFbGVtZW50KG5vZGUpIHx8XG4gICAgdHMuaXNQYXJhbWV0ZXJQcm9wZXJ0eURlY2xhcmF0aW9uKG5vZGUsIG5vZGUucGFyZW50KTtcbiAgcmV0dXJuIGlzUHJvcGVydHkgJiYgbm9kZS5uYW1lICYmICF0cy5pc1ByaXZhdGVJZGVudGlmaWVyKG5vZGUubmFtZSkgPyBub2RlLm5hbWUudGV4dCA6IHVuZGVmaW5lZDtcbn1cbiIsICJjb25zdCBfX2luamVjdGVkX2ZpbGVuYW1lX18gPSBcIi90bXAvdy1sZWFkL3NjcmlwdHMvc2hyaW5rL3NvdXJjZXMuanNcIjtjb25zdCBfX2luamVjdGVkX2Rpcm5hbWVfXyA9IFwiL3RtcC93LWxlYWQvc2NyaXB0cy9zaHJpbmtcIjtjb25zdCBfX2luamVjdGVkX2ltcG9ydF9tZXRhX3VybF9fID0gXCJmaWxlOi8vL3RtcC93LWxlYWQvc2NyaXB0cy9zaHJpbmsvc291cmNlcy5qc1wiOy8vIFRoZSBzb3VyY2VzIGZyb20gd2hpY2ggdGhlIHNob3J0IG5hbWVzIGZvbGxvdy5cbmltcG9ydCB7IGV4aXN0c1N5bmMsIHJlYWRkaXJTeW5jIH0gZnJvbSAnbm9kZTpmcyc7XG5pbXBvcnQgeyBqb2luLCBzZXAgfSBmcm9tICdub2RlOnBhdGgnO1xuaW1wb3J0IHsgcm9vdCB9IGZyb20gJy4uL3dvcmtzcGFjZS5qcyc7XG5cbi8qKiBUaGUgcGFja2FnZXMgdGhhdCBhcHBsaWNhdGlvbnMgYnVuZGxlLCBhbmQgdGhhdCBzaGFyZSBwcml2YXRlIG5hbWVzLiBFYWNoIGZvbGxvd3MgdGhvc2UgaXQgdXNlcy4gKi9cbmV4cG9ydCBjb25zdCBTSFJVTksgPSBbXG4gICdjb3JlJyxcbiAgJ2NpcmN1bGFyJyxcbiAgJ2ZvcmNlJyxcbiAgJ2dyaWQnLFxuICAnbGF5ZXJlZCcsXG4gICdyb3V0ZScsXG4gICd0cmVlJyxcbiAgJ3JlbmRlci1jYW52YXMnLFxuICAncmVuZGVyLXN2ZycsXG4gICd2aWV3Jyxcbl07XG5cbi8qKiBQYXRocyBoYXZlIGZvcndhcmQgc2xhc2hlcywgYXMgdGhlIGNvbXBpbGVyJ3MgZG8uICovXG5jb25zdCBwYXRoT2YgPSAoLi4ucGFydHMpID0+IGpvaW4ocm9vdCwgLi4ucGFydHMpLnJlcGxhY2VBbGwoc2VwLCAnLycpO1xuXG5leHBvcnQgY29uc3QgZm9sZGVyT2YgPSAobmFtZSkgPT4gcGF0aE9mKCdwYWNrYWdlcycsIG5hbWUpO1xuXG4vKiogV2hlcmUgYSBwYWNrYWdlJ3Mgc2hvcnQgbmFtZXMgYXJlIGxlZnQgZm9yIGl0cyBidWlsZC4gKi9cbmV4cG9ydCBjb25zdCBuYW1lc0ZpbGVPZiA9IChuYW1lKSA9PiBwYXRoT2YoJ3BhY2thZ2VzJywgbmFtZSwgJ291dCcsICdzaG9ydC1uYW1lcy5qc29uJyk7XG5cbi8qKiBUaGUgY29kZSBvZiBhbGwgcGFja2FnZXMgYW5kIGFwcHMsIGxlc3MgdGhlIHRlc3RzLCB3aGljaCBydW4gb24gdGhlIHNvdXJjZXMuICovXG5leHBvcnQgY29uc3QgYWxsU291cmNlcyA9ICgpID0+XG4gIFsncGFja2FnZXMnLCAnYXBwcyddXG4gICAgLmZsYXRNYXAoKHRvcCkgPT4gcmVhZGRpclN5bmMocGF0aE9mKHRvcCkpLm1hcCgobmFtZSkgPT4gYCR7dG9wfS8ke25hbWV9L3NyY2ApKVxuICAgIC5maWx0ZXIoKGZvbGRlcikgPT4gZXhpc3RzU3luYyhwYXRoT2YoZm9sZGVyKSkpXG4gICAgLmZsYXRNYXAoKGZvbGRlcikgPT5cbiAgICAgIHJlYWRkaXJTeW5jKHBhdGhPZihmb2xkZXIpLCB7IHJlY3Vyc2l2ZTogdHJ1ZSB9KS5tYXAoKGZpbGUpID0+IHBhdGhPZihmb2xkZXIsIGZpbGUpKSxcbiAgICApXG4gICAgLmZpbHRlcigocGF0aCkgPT4gL1xcLih0c3xqc3xzdmVsdGUpJC8udGVzdChwYXRoKSAmJiAhL1xcLih0ZXN0fHNwZWN8Zml4dHVyZSlcXC4vLnRlc3QocGF0aCkpXG4gICAgLnNvcnQoKTtcbiIsICJjb25zdCBfX2luamVjdGVkX2ZpbGVuYW1lX18gPSBcIi90bXAvdy1sZWFkL3NjcmlwdHMvd29ya3NwYWNlLmpzXCI7Y29uc3QgX19pbmplY3RlZF9kaXJuYW1lX18gPSBcIi90bXAvdy1sZWFkL3NjcmlwdHNcIjtjb25zdCBfX2luamVjdGVkX2ltcG9ydF9tZXRhX3VybF9fID0gXCJmaWxlOi8vL3RtcC93LWxlYWQvc2NyaXB0cy93b3Jrc3BhY2UuanNcIjsvLyBTZXRzIHVwIGFuZCBidWlsZHMgdGhlIHdvcmtzcGFjZSBvbiBhIG1hY2hpbmUgdGhhdCBoYXMgb25seSBOb2RlIGFuZCBucG0uXG5pbXBvcnQgeyBzcGF3biwgc3Bhd25TeW5jIH0gZnJvbSAnbm9kZTpjaGlsZF9wcm9jZXNzJztcbmltcG9ydCB7IHJlYWRGaWxlU3luYyB9IGZyb20gJ25vZGU6ZnMnO1xuaW1wb3J0IHsgam9pbiB9IGZyb20gJ25vZGU6cGF0aCc7XG5pbXBvcnQgeyBmaWxlVVJMVG9QYXRoIH0gZnJvbSAnbm9kZTp1cmwnO1xuXG5leHBvcnQgY29uc3Qgcm9vdCA9IGZpbGVVUkxUb1BhdGgobmV3IFVSTCgnLi4nLCBpbXBvcnQubWV0YS51cmwpKTtcblxuY29uc3QgeyBwYWNrYWdlTWFuYWdlciB9ID0gSlNPTi5wYXJzZShyZWFkRmlsZVN5bmMoam9pbihyb290LCAncGFja2FnZS5qc29uJyksICd1dGY4JykpO1xuY29uc3QgZW52ID0geyAuLi5wcm9jZXNzLmVudiwgVFVSQk9fVEVMRU1FVFJZX0RJU0FCTEVEOiAnMScsIG5wbV9jb25maWdfdXBkYXRlX25vdGlmaWVyOiAnZmFsc2UnIH07XG5cbi8qKiBSdW5zIGEgcHJvZ3JhbSBhbmQgc2F5cyB3aGV0aGVyIGl0IHN1Y2NlZWRlZC4gQSBxdWlldCBydW4gcHJpbnRzIG9ubHkgd2hlbiBpdCBmYWlscy4gKi9cbmV4cG9ydCBmdW5jdGlvbiBydW4oW3Byb2dyYW0sIC4uLmFyZ3NdLCB7IHF1aWV0ID0gZmFsc2UgfSA9IHt9KSB7XG4gIGNvbnN0IGNoaWxkID0gc3Bhd24ocHJvZ3JhbSwgYXJncywge1xuICAgIGN3ZDogcm9vdCxcbiAgICBlbnYsXG4gICAgc3RkaW86IHF1aWV0ID8gWydpZ25vcmUnLCAncGlwZScsICdwaXBlJ10gOiAnaW5oZXJpdCcsXG4gICAgc2hlbGw6IHByb2Nlc3MucGxhdGZvcm0gPT09ICd3aW4zMicsXG4gIH0pO1xuICBjb25zdCBvdXRwdXQgPSBbXTtcbiAgZm9yIChjb25zdCBzdHJlYW0gb2YgW2NoaWxkLnN0ZG91dCwgY2hpbGQuc3RkZXJyXSlcbiAgICBzdHJlYW0/Lm9uKCdkYXRhJywgKHRleHQpID0+IG91dHB1dC5wdXNoKHRleHQpKTtcbiAgY2hpbGQub24oJ2Vycm9yJywgKHsgbWVzc2FnZSB9KSA9PiBjb25zb2xlLmVycm9yKG1lc3NhZ2UpKTtcbiAgcmV0dXJuIG5ldyBQcm9taXNlKChyZXNvbHZlKSA9PlxuICAgIGNoaWxkLm9uKCdjbG9zZScsIChzdGF0dXMpID0+IHtcbiAgICAgIGlmIChzdGF0dXMgIT09IDApIGZvciAoY29uc3QgdGV4dCBvZiBvdXRwdXQpIHByb2Nlc3Muc3RkZXJyLndyaXRlKHRleHQpO1xuICAgICAgcmVzb2x2ZShzdGF0dXMgPT09IDApO1xuICAgIH0pLFxuICApO1xufVxuXG4vKiogUnVucyB0aGUgcGlubmVkIHBucG0uICovXG5leHBvcnQgY29uc3QgcG5wbSA9IChhcmdzLCBvcHRpb25zKSA9PlxuICBydW4oWyducHgnLCAnLS15ZXMnLCAnLS1wcmVmZXItb2ZmbGluZScsIHBhY2thZ2VNYW5hZ2VyLCAuLi5hcmdzXSwgb3B0aW9ucyk7XG5cbi8qKiBXaXRob3V0IGB3aXRoQXBwc2AgdGhlIGFwcHMgYXJlIGxlZnQgb3V0LiBFeGl0cyBvbiBmYWlsdXJlLiAqL1xuZXhwb3J0IGFzeW5jIGZ1bmN0aW9uIGluc3RhbGwoeyB3aXRoQXBwcyA9IHRydWUsIHF1aWV0ID0gdHJ1ZSB9ID0ge30pIHtcbiAgY29uc3QgYXJncyA9IFsnaW5zdGFsbCcsICctLWZyb3plbi1sb2NrZmlsZScsICctLWNvbmZpZy5jb25maXJtTW9kdWxlc1B1cmdlPWZhbHNlJ107XG4gIC8vIFRoZSBidWlsZCB0b29scyBhcmUgbmVlZGVkIGV2ZW4gd2hlbiB0aGUgaW5zdGFsbCB0aGF0IGFza3MgZm9yIHRoaXMgaXMgZm9yIHByb2R1Y3Rpb24uXG4gIGlmICghd2l0aEFwcHMpXG4gICAgYXJncy5wdXNoKCctLXByb2Q9ZmFsc2UnLCAnLS1wcmVmZXItb2ZmbGluZScsICctLWZpbHRlcj0uJywgJy0tZmlsdGVyPS4vcGFja2FnZXMvKicpO1xuICBpZiAoIShhd2FpdCBwbnBtKGFyZ3MsIHsgcXVpZXQgfSkpKSBwcm9jZXNzLmV4aXQoMSk7XG59XG5cbi8qKiBgb25seWAgYnVpbGRzIG9uZSBwYWNrYWdlIHdpdGggd2hhdCBpdCBuZWVkcy4gRXhpdHMgb24gZmFpbHVyZS4gKi9cbmV4cG9ydCBhc3luYyBmdW5jdGlvbiBidWlsZCh7IG9ubHksIHdpdGhBcHBzID0gdHJ1ZSwgcXVpZXQgPSB0cnVlIH0gPSB7fSkge1xuICBpZiAoIShhd2FpdCBydW4oWydub2RlJywgJ3NjcmlwdHMvc2hyaW5rL3dyaXRlLW5hbWVzLmpzJ10sIHsgcXVpZXQgfSkpKSBwcm9jZXNzLmV4aXQoMSk7XG4gIGNvbnN0IGFyZ3MgPSBbJ2V4ZWMnLCAndHVyYm8nLCAncnVuJywgJ2J1aWxkJywgJy0tb3V0cHV0LWxvZ3M9ZXJyb3JzLW9ubHknXTtcbiAgaWYgKG9ubHkpIGFyZ3MucHVzaChgLS1maWx0ZXI9JHtvbmx5fS4uLmApO1xuICBpZiAoIXdpdGhBcHBzKSBhcmdzLnB1c2goJy0tZmlsdGVyPS4vcGFja2FnZXMvKicsICctLWZpbHRlcj0hQGVzcGFsaWVyL3Rlc3RpbmcnKTtcbiAgaWYgKCEoYXdhaXQgcG5wbShhcmdzLCB7IHF1aWV0IH0pKSkgcHJvY2Vzcy5leGl0KDEpO1xufVxuXG5leHBvcnQgYXN5bmMgZnVuY3Rpb24gc2V0VXAob3B0aW9ucykge1xuICBhd2FpdCBpbnN0YWxsKG9wdGlvbnMpO1xuICBhd2FpdCBidWlsZChvcHRpb25zKTtcbn1cblxuLyoqIFJ1bnMgYSBzY3JpcHQgb2YgdGhlIHdvcmtzcGFjZSBpbiB0aGUgZm9sZGVyIHdoZXJlIG5wbSB3YXMgY2FsbGVkLCBhbmQgZXhpdHMgYXMgaXQgZG9lcy4gKi9cbmV4cG9ydCBmdW5jdGlvbiBoYW5kT3ZlcihzY3JpcHQsIGFyZ3MpIHtcbiAgY29uc3QgeyBzdGF0dXMgfSA9IHNwYXduU3luYyhwcm9jZXNzLmV4ZWNQYXRoLCBbam9pbihyb290LCBzY3JpcHQpLCAuLi5hcmdzXSwge1xuICAgIGN3ZDogcHJvY2Vzcy5lbnYuSU5JVF9DV0QgPz8gcHJvY2Vzcy5jd2QoKSxcbiAgICBzdGRpbzogJ2luaGVyaXQnLFxuICB9KTtcbiAgcHJvY2Vzcy5leGl0KHN0YXR1cyA/PyAxKTtcbn1cbiIsICJjb25zdCBfX2luamVjdGVkX2ZpbGVuYW1lX18gPSBcIi90bXAvdy1sZWFkL3NjcmlwdHMvc2hyaW5rL3RpZ2h0ZW4uanNcIjtjb25zdCBfX2luamVjdGVkX2Rpcm5hbWVfXyA9IFwiL3RtcC93LWxlYWQvc2NyaXB0cy9zaHJpbmtcIjtjb25zdCBfX2luamVjdGVkX2ltcG9ydF9tZXRhX3VybF9fID0gXCJmaWxlOi8vL3RtcC93LWxlYWQvc2NyaXB0cy9zaHJpbmsvdGlnaHRlbi5qc1wiOy8vIFJld3JpdGVzIGEgYnVpbHQgZmlsZSBpbnRvIGZvcm1zIHRoYXQgbWVhbiB0aGUgc2FtZSwgYW5kIHRoYXQgYW4gYXBwbGljYXRpb24ncyBtaW5pZmllciBtYWtlcyBzbWFsbGVyLlxuaW1wb3J0IHsgbWluaWZ5IH0gZnJvbSAndGVyc2VyJztcbmltcG9ydCB0cyBmcm9tICd0eXBlc2NyaXB0JztcbmltcG9ydCB7IGFycmFuZ2UgfSBmcm9tICcuL2FycmFuZ2UuanMnO1xuaW1wb3J0IHsgbm9kZXNPZiwgcGFyc2UgfSBmcm9tICcuL3N5bnRheC5qcyc7XG5cbi8qKiBXaGV0aGVyIGEgZGVjbGFyYXRpb24gaXMgbGlrZSBgW2EsIGJdID0gW2MsIGRdYCwgYW5kIHJlYWRzIG5vdGhpbmcgYmVmb3JlIHRoZSBsYXN0IHZhbHVlIGlzIG1hZGUuICovXG5mdW5jdGlvbiBpc1BsYWluTGlzdCh7IG5hbWUsIGluaXRpYWxpemVyOiBsaXN0IH0pIHtcbiAgaWYgKCF0cy5pc0FycmF5QmluZGluZ1BhdHRlcm4obmFtZSkgfHwgIWxpc3QgfHwgIXRzLmlzQXJyYXlMaXRlcmFsRXhwcmVzc2lvbihsaXN0KSkgcmV0dXJuIGZhbHNlO1xuICBjb25zdCBpc1BsYWluID0gKGVsZW1lbnQsIGF0LCB7IGxlbmd0aCB9KSA9PlxuICAgIHRzLmlzQmluZGluZ0VsZW1lbnQoZWxlbWVudCkgJiZcbiAgICAhZWxlbWVudC5pbml0aWFsaXplciAmJlxuICAgICFlbGVtZW50LmRvdERvdERvdFRva2VuICYmXG4gICAgKHRzLmlzSWRlbnRpZmllcihlbGVtZW50Lm5hbWUpIHx8IGF0ID09PSBsZW5ndGggLSAxKSAmJlxuICAgICF0cy5pc1NwcmVhZEVsZW1lbnQobGlzdC5lbGVtZW50c1thdF0pICYmXG4gICAgIXRzLmlzT21pdHRlZEV4cHJlc3Npb24obGlzdC5lbGVtZW50c1thdF0pO1xuICBjb25zdCB7IGxlbmd0aCB9ID0gbGlzdC5lbGVtZW50cztcbiAgcmV0dXJuIGxlbmd0aCA+IDAgJiYgbmFtZS5lbGVtZW50cy5sZW5ndGggPT09IGxlbmd0aCAmJiBuYW1lLmVsZW1lbnRzLmV2ZXJ5KGlzUGxhaW4pO1xufVxuXG4vKiogYGxldCBbYSwgYl0gPSBbYywgZF1gIGJlY29tZXMgYGxldCBhID0gYywgYiA9IGRgLiAqL1xuZXhwb3J0IGZ1bmN0aW9uIHVucGFja0xpc3RzKGNvZGUpIHtcbiAgY29uc3QgZWRpdHMgPSBub2Rlc09mKHBhcnNlKGNvZGUpKVxuICAgIC5maWx0ZXIoKG5vZGUpID0+IHRzLmlzVmFyaWFibGVEZWNsYXJhdGlvbihub2RlKSAmJiBpc1BsYWluTGlzdChub2RlKSlcbiAgICAuZmxhdE1hcCgoeyBuYW1lLCBpbml0aWFsaXplcjogeyBlbGVtZW50cywgZW5kIH0gfSkgPT4gW1xuICAgICAgLi4uZWxlbWVudHMubWFwKCh2YWx1ZSwgYXQpID0+IFtcbiAgICAgICAgYXQgPyBlbGVtZW50c1thdCAtIDFdLmVuZCA6IG5hbWUuZ2V0U3RhcnQoKSxcbiAgICAgICAgdmFsdWUucG9zLFxuICAgICAgICBgJHthdCA/ICcsJyA6ICcnfSAke25hbWUuZWxlbWVudHNbYXRdLmdldFRleHQoKX0gPSBgLFxuICAgICAgXSksXG4gICAgICBbZWxlbWVudHMuYXQoLTEpLmVuZCwgZW5kLCAnJ10sXG4gICAgXSk7XG4gIGxldCBbcmVzdWx0LCBkb25lXSA9IFsnJywgMF07XG4gIGZvciAoY29uc3QgW3N0YXJ0LCBlbmQsIHRleHRdIG9mIGVkaXRzLnNvcnQoKGEsIGIpID0+IGFbMF0gLSBiWzBdKSkge1xuICAgIGlmIChzdGFydCA8IGRvbmUpIGNvbnRpbnVlO1xuICAgIHJlc3VsdCArPSBjb2RlLnNsaWNlKGRvbmUsIHN0YXJ0KSArIHRleHQ7XG4gICAgZG9uZSA9IGVuZDtcbiAgfVxuICByZXR1cm4gcmVzdWx0ICsgY29kZS5zbGljZShkb25lKTtcbn1cblxuLyoqXG4gKiBUaGUgbmFtZXMgb2YgZnVuY3Rpb25zIGFuZCB2YXJpYWJsZXMgc3RheSwgYW5kIHNvIGRvIGxpbmUgYnJlYWtzLCBzbyB0aGF0IGEgc3RhY2sgdHJhY2UgY2FuIGJlIHJlYWQuXG4gKiBJbiBjb2RlIHRoYXQgYHVzZXNEb21gLCByZWFkaW5nIGEgcHJvcGVydHkgbWF5IGhhdmUgYW4gZWZmZWN0LlxuICovXG5leHBvcnQgYXN5bmMgZnVuY3Rpb24gdGlnaHRlbihjb2RlLCB7IHVzZXNEb20gPSBmYWxzZSB9ID0ge30pIHtcbiAgY29uc3QgY29tcHJlc3NlZCA9IGF3YWl0IG1pbmlmeSh1bnBhY2tMaXN0cyhjb2RlKSwge1xuICAgIG1vZHVsZTogdHJ1ZSxcbiAgICBlY21hOiAyMDIwLFxuICAgIG1hbmdsZTogZmFsc2UsXG4gICAgLy8gQWJvdmUgYWxsIHRoaXMgZm9sZHMgY29uc3RhbnRzLiBBIGZ1bmN0aW9uIHRoYXQgaXMgbW92ZWQgdG8gaXRzIGNhbGxlciB3b3VsZCBiZSBtYWRlIGFuZXcgaW5cbiAgICAvLyBlYWNoIGNhbGwsIGFuZCBjb21wcmVzc2VzIHdvcnNlLlxuICAgIGNvbXByZXNzOiB7IHBhc3NlczogMiwgaW5saW5lOiBmYWxzZSwgcmVkdWNlX2Z1bmNzOiBmYWxzZSwgcHVyZV9nZXR0ZXJzOiAhdXNlc0RvbSB9LFxuICAgIGZvcm1hdDogeyBiZWF1dGlmeTogdHJ1ZSwgaW5kZW50X2xldmVsOiAyLCBwcmVzZXJ2ZV9hbm5vdGF0aW9uczogdHJ1ZSB9LFxuICB9KTtcbiAgcmV0dXJuIGFycmFuZ2UoY29tcHJlc3NlZC5jb2RlKTtcbn1cbiJdLAogICJtYXBwaW5ncyI6ICI7QUFFQSxTQUFTLGdCQUFBQSxlQUFjLHFCQUFxQjtBQUM1QyxTQUFTLGVBQWU7QUFDeEIsU0FBUyxvQkFBb0I7OztBQ0g3QixTQUFTLHFCQUFxQjtBQUM5QixPQUFPQyxTQUFROzs7QUNDZixJQUFNLE1BQU07QUFFWixJQUFNLGFBQWE7QUFHbkIsU0FBUyxXQUFXLE9BQU87QUFDekIsUUFBTSxVQUFVLG9CQUFJLElBQUk7QUFDeEIsUUFBTSxRQUFRLENBQUMsTUFBTSxPQUFPO0FBQzFCLFVBQU0sT0FBTyxvQkFBSSxJQUFJO0FBQ3JCLGFBQVMsTUFBTSxLQUFLLE9BQU8sS0FBSyxRQUFRLE1BQU8sTUFBSyxJQUFJLEtBQUssTUFBTSxNQUFNLEtBQUssR0FBRyxDQUFDO0FBQ2xGLGVBQVcsT0FBTyxLQUFNLEtBQUksQ0FBQyxRQUFRLElBQUksR0FBRyxHQUFHLEtBQUssRUFBRSxFQUFHLFNBQVEsSUFBSSxLQUFLLENBQUMsRUFBRSxDQUFDO0FBQUEsRUFDaEYsQ0FBQztBQUNELFFBQU0sV0FBVyxNQUFNO0FBQUEsSUFBSSxDQUFDLEdBQUcsUUFDN0IsYUFBYSxLQUFLLE9BQU8sQ0FBQ0MsSUFBRyxVQUFXLEtBQUssSUFBSSxNQUFNLEtBQUssTUFBTSxJQUFJLGFBQWEsQ0FBRTtBQUFBLEVBQ3ZGO0FBQ0EsYUFBVyxPQUFPLFFBQVEsT0FBTztBQUMvQixlQUFXLE9BQU8sSUFBSyxZQUFXLFNBQVMsSUFBSyxVQUFTLEdBQUcsRUFBRSxLQUFLLEtBQUssSUFBSSxJQUFJO0FBQ2xGLFNBQU87QUFDVDtBQUdBLFNBQVMsWUFBWSxRQUFRO0FBQzNCLE1BQUksQ0FBQyxNQUFNLElBQUksSUFBSSxDQUFDLFFBQVcsRUFBRTtBQUNqQyxhQUFXLFVBQVUsUUFBUTtBQUMzQixlQUFXLFNBQVMsUUFBUTtBQUMxQixVQUFJLFVBQVUsT0FBUTtBQUN0QixZQUFNLFVBQVUsTUFBTSxPQUFPLE9BQU8sRUFBRSxLQUFLLE1BQU0sU0FBUyxPQUFPO0FBQ2pFLFVBQUksVUFBVSxLQUFNLEVBQUMsTUFBTSxJQUFJLElBQUksQ0FBQyxDQUFDLE9BQU8sTUFBTSxHQUFHLE9BQU87QUFBQSxJQUM5RDtBQUFBLEVBQ0Y7QUFDQSxTQUFPO0FBQ1Q7QUFHTyxTQUFTLFdBQVcsT0FBTztBQUNoQyxRQUFNLFdBQVcsV0FBVyxLQUFLO0FBQ2pDLFdBQVMsT0FBTyxPQUFPO0FBQ3JCLFFBQUksQ0FBQyxNQUFNLEdBQUcsSUFBSSxDQUFDLEdBQUcsQ0FBQztBQUN2QixVQUFNLFVBQVUsTUFBTSxJQUFJLENBQUMsUUFBUSxPQUFPLE1BQU0sRUFBRSxFQUFFLFVBQVUsTUFBTSxFQUFFLEVBQUUsU0FBUyxDQUFDO0FBQ2xGLGFBQVMsTUFBTSxHQUFHLE1BQU0sTUFBTSxRQUFRO0FBQ3BDLGVBQVMsUUFBUSxHQUFHLFFBQVEsS0FBSztBQUMvQixnQkFBUSxTQUFTLE1BQU0sR0FBRyxDQUFDLEVBQUUsTUFBTSxLQUFLLENBQUMsSUFBSSxLQUFLLElBQUksUUFBUSxHQUFHLElBQUksUUFBUSxLQUFLLENBQUM7QUFDdkYsV0FBTztBQUFBLEVBQ1Q7QUFFQSxRQUFNLFNBQVMsTUFBTSxJQUFJLENBQUMsRUFBRSxPQUFPLEdBQUcsUUFBUTtBQUFBLElBQzVDO0FBQUEsSUFDQSxPQUFPLENBQUMsRUFBRTtBQUFBLElBQ1Y7QUFBQSxJQUNBLFFBQVEsU0FBUyxFQUFFLEVBQUUsTUFBTTtBQUFBLEVBQzdCLEVBQUU7QUFDRixRQUFNLFdBQVcsQ0FBQyxFQUFFLE1BQU0sTUFBTSxDQUFDLE9BQU8sTUFBTSxXQUFXLENBQUM7QUFDMUQsU0FBTyxPQUFPLFNBQVMsR0FBRztBQUN4QixVQUFNLENBQUMsT0FBTyxNQUFNLElBQUksWUFBWSxNQUFNO0FBQzFDLFVBQU0sU0FBUyxTQUFTLEtBQUssRUFBRTtBQUFBLE1BQVEsQ0FBQyxTQUN0QyxTQUFTLE1BQU0sRUFBRSxJQUFJLENBQUMsU0FBUyxDQUFDLEdBQUcsTUFBTSxHQUFHLElBQUksQ0FBQztBQUFBLElBQ25EO0FBQ0EsVUFBTSxRQUFRLE9BQU8sSUFBSSxNQUFNO0FBQy9CLFVBQU0sUUFBUSxPQUFPLE1BQU0sUUFBUSxLQUFLLElBQUksR0FBRyxLQUFLLENBQUMsQ0FBQztBQUN0RCxVQUFNLFVBQVUsT0FBTztBQUN2QixXQUFPLE9BQU8sT0FBTyxRQUFRLE1BQU0sR0FBRyxDQUFDO0FBQ3ZDLGVBQVcsU0FBUztBQUNsQixZQUFNLE9BQU8sTUFBTSxFQUFFLElBQUksTUFBTSxPQUFPLE1BQU0sRUFBRSxLQUFLLE9BQU8sT0FBTyxNQUFNLEVBQUU7QUFBQSxFQUM3RTtBQUNBLFNBQU8sT0FBTyxDQUFDLEdBQUcsU0FBUyxDQUFDO0FBQzlCO0FBR08sU0FBUyxnQkFBZ0IsTUFBTTtBQUNwQyxRQUFNLENBQUMsT0FBTyxNQUFNLElBQUksQ0FBQyxLQUFLLE1BQU0sR0FBRyxLQUFLLFNBQVMsQ0FBQyxHQUFHLEtBQUssTUFBTSxLQUFLLFNBQVMsQ0FBQyxDQUFDLEVBQUU7QUFBQSxJQUNwRixDQUFDLFVBQVUsS0FBSyxNQUFNLGdCQUFnQixLQUFLLENBQUMsR0FBRyxLQUFLLEVBQUUsRUFBRTtBQUFBLEVBQzFEO0FBQ0EsU0FBTyxRQUFRO0FBQ2pCOzs7QUMzRUEsU0FBUyxnQkFBZ0I7QUFHekIsU0FBUyxhQUFhO0FBQ3BCLE1BQUksUUFBUTtBQUNaLFNBQU8sQ0FBQyxXQUFXLFFBQVMsUUFBUSxRQUFTLGNBQWM7QUFDN0Q7QUFHQSxTQUFTLE1BQU0sT0FBTyxTQUFTLE1BQU07QUFDbkMsUUFBTSxTQUFTLElBQUksS0FBSyxLQUFLLElBQUksU0FBUyxLQUFLLENBQUMsSUFBSSxJQUFJLEVBQUUsQ0FBQztBQUMzRCxRQUFNLFNBQVMsVUFBVSxTQUFTO0FBQ2xDLFFBQU0sT0FBTyxDQUFDLEdBQUcsS0FBSztBQUN0QixRQUFNLE9BQU8sS0FBSyxPQUFPLEtBQUssTUFBTSxHQUFHLE1BQU07QUFDN0MsT0FBSyxPQUFPLEtBQUssTUFBTSxHQUFHLEdBQUcsR0FBSSxLQUFLLENBQUMsSUFBSSxLQUFLLFFBQVEsSUFBSSxJQUFLO0FBQ2pFLFNBQU87QUFDVDtBQUdPLFNBQVMsYUFBYSxPQUFPLE9BQU87QUFDekMsUUFBTSxPQUFPLFdBQVc7QUFDeEIsUUFBTSxTQUFTLENBQUMsV0FDZCxTQUFTLE9BQU8sUUFBUSxDQUFDLE9BQU8sT0FBTyxNQUFNLElBQUksQ0FBQyxRQUFRLE1BQU0sRUFBRSxFQUFFLE1BQU0sR0FBRyxDQUFDLENBQUMsRUFBRSxLQUFLLEdBQUc7QUFBQSxJQUN2RixPQUFPO0FBQUEsRUFDVCxDQUFDLEVBQUU7QUFDTCxNQUFJLE9BQU8sTUFBTSxJQUFJLENBQUMsRUFBRSxNQUFNLE1BQU0sQ0FBQyxHQUFHLE1BQU0sS0FBSyxDQUFDLENBQUM7QUFDckQsTUFBSSxRQUFRLE9BQU8sSUFBSTtBQUN2QixXQUFTLE9BQU8sR0FBRyxPQUFPLE9BQU8sUUFBUTtBQUN2QyxVQUFNLEtBQUssT0FBTyxNQUFNO0FBQ3hCLFFBQUksTUFBTSxFQUFFLEVBQUUsWUFBWSxFQUFHO0FBQzdCLFVBQU0sU0FBUyxLQUFLLEtBQUssSUFBSSxNQUFNLEtBQUssRUFBRSxHQUFHLE1BQU0sRUFBRSxFQUFFLFNBQVMsSUFBSSxDQUFDO0FBQ3JFLFVBQU0sT0FBTyxPQUFPLE1BQU07QUFDMUIsUUFBSSxRQUFRLE1BQU8sRUFBQyxNQUFNLEtBQUssSUFBSSxDQUFDLFFBQVEsSUFBSTtBQUFBLEVBQ2xEO0FBQ0EsU0FBTztBQUNUOzs7QUNwQ2tOLE9BQU8sUUFBUTtBQUUxTixJQUFNLFFBQVEsQ0FBQyxTQUFTLEdBQUcsaUJBQWlCLFlBQVksTUFBTSxHQUFHLGFBQWEsUUFBUSxJQUFJO0FBRzFGLFNBQVMsUUFBUSxLQUFLLFVBQVU7QUFDckMsUUFBTSxRQUFRLENBQUMsR0FBRztBQUNsQixhQUFXLFFBQVE7QUFDakIsUUFBSSxDQUFDLFdBQVcsSUFBSSxFQUFHLElBQUcsYUFBYSxNQUFNLENBQUMsVUFBVSxLQUFLLE1BQU0sS0FBSyxLQUFLLENBQUM7QUFDaEYsU0FBTztBQUNUOzs7QUhIQSxJQUFNLEVBQUUsV0FBVyxJQUFJQztBQUd2QixJQUFNLFFBQVEsSUFBSTtBQUFBLEVBQ2hCO0FBQUE7QUFBQTtBQUFBO0FBQUEsdUNBS0csTUFBTSxLQUFLLEVBQ1gsSUFBSSxDQUFDLFNBQVMsV0FBVyxJQUFJLENBQUM7QUFDbkM7QUFHQSxJQUFNLFVBQVUsQ0FBQyxFQUFFLFdBQVcsTUFDNUIsV0FDRyxPQUFPLENBQUMsU0FBUyxDQUFDQSxJQUFHLG9CQUFvQixJQUFJLEtBQUssQ0FBQ0EsSUFBRyxvQkFBb0IsSUFBSSxDQUFDLEVBQy9FLFFBQVEsQ0FBQyxTQUFVQSxJQUFHLG9CQUFvQixJQUFJLElBQUksS0FBSyxnQkFBZ0IsZUFBZSxJQUFLO0FBRWhHLElBQU0sZUFBZSxDQUFDLFNBQ3BCLEtBQUssU0FBUyxXQUFXLGVBQWVBLElBQUcsZUFBZSxJQUFJLEtBQUssS0FBSyxTQUFTO0FBR25GLFNBQVMsT0FBTyxNQUFNO0FBQ3BCLE1BQUlBLElBQUcsc0JBQXNCLElBQUksRUFBRyxRQUFPLE9BQU8sS0FBSyxRQUFRLENBQUM7QUFDaEUsUUFBTSxVQUFVQSxJQUFHLHNCQUFzQixJQUFJLEtBQUssQ0FBQyxLQUFLLGlCQUFpQixDQUFDLEtBQUs7QUFDL0UsTUFBSSxDQUFDLFdBQVcsUUFBUSxJQUFJLEVBQUUsS0FBSyxZQUFZLEVBQUcsUUFBTyxLQUFLLFFBQVE7QUFDdEUsUUFBTSxFQUFFLE1BQUFDLE9BQU0sWUFBWSxLQUFLLElBQUk7QUFDbkMsUUFBTSxPQUFPLEtBQUssY0FBYyxFQUFFLEtBQUssTUFBTSxXQUFXLEtBQUssV0FBVyxHQUFHO0FBQzNFLFNBQU8sT0FBT0EsTUFBSyxJQUFJLE9BQU8sSUFBSSxRQUFRLEtBQUssUUFBUSxDQUFDO0FBQzFEO0FBRUEsSUFBTSxTQUFTLENBQUMsU0FDZEQsSUFBRyxlQUFlLElBQUksS0FBSyxFQUFFLEtBQUssUUFBUUEsSUFBRyx1QkFBdUIsS0FBSyxJQUFJO0FBQy9FLElBQU0sU0FBUyxDQUFDLFNBQ2RBLElBQUcsYUFBYSxJQUFJLE1BQ25CLEtBQUssT0FBTyxTQUFTLFFBQVFBLElBQUcsOEJBQThCLEtBQUssTUFBTTtBQUc1RSxTQUFTLFFBQVEsTUFBTSxPQUFPO0FBQzVCLFFBQU0sWUFBWSxJQUFJO0FBQUEsSUFDcEIsTUFBTSxRQUFRLENBQUMsRUFBRSxNQUFBQyxNQUFLLEdBQUcsT0FBUUEsUUFBTyxRQUFRQSxLQUFJLEVBQUUsSUFBSSxDQUFDLEVBQUUsS0FBSyxNQUFNLENBQUMsTUFBTSxFQUFFLENBQUMsSUFBSSxDQUFDLENBQUU7QUFBQSxFQUMzRjtBQUNBLFFBQU0sVUFBVSxRQUFRLElBQUksRUFBRTtBQUFBLElBQzVCLENBQUMsU0FBU0QsSUFBRyxhQUFhLElBQUksS0FBS0EsSUFBRyxtQkFBbUIsSUFBSTtBQUFBLEVBQy9EO0FBQ0EsUUFBTSxXQUFXLElBQUksSUFBSSxRQUFRLElBQUksQ0FBQyxFQUFFLEtBQUssTUFBTSxJQUFJLENBQUM7QUFDeEQsU0FBTyxNQUFNLElBQUksQ0FBQyxTQUFTO0FBQ3pCLFVBQU0sWUFBWSxRQUFRLE1BQU0sTUFBTSxFQUFFLE9BQU8sQ0FBQyxTQUFTLENBQUMsT0FBTyxJQUFJLENBQUM7QUFDdEUsVUFBTSxPQUFPLFVBQVUsT0FBTyxNQUFNLEVBQUUsSUFBSSxDQUFDLEVBQUUsS0FBSyxNQUFNLElBQUk7QUFDNUQsVUFBTSxVQUFVLFVBQVUsTUFBTSxDQUFDLEVBQUUsS0FBSyxNQUFNLE1BQU0sSUFBSSxJQUFJLENBQUM7QUFDN0QsUUFBSSxDQUFDLFdBQVcsS0FBSyxLQUFLLENBQUNDLFVBQVMsU0FBUyxJQUFJQSxLQUFJLENBQUMsRUFBRyxRQUFPO0FBQ2hFLFdBQU8sS0FBSyxRQUFRLENBQUNBLFVBQVMsVUFBVSxJQUFJQSxLQUFJLEtBQUssQ0FBQyxDQUFDO0FBQUEsRUFDekQsQ0FBQztBQUNIO0FBRUEsU0FBUyxRQUFRLE1BQU07QUFDckIsUUFBTSxPQUFPLE1BQU0sSUFBSTtBQUN2QixRQUFNLFFBQVEsUUFBUSxJQUFJO0FBQzFCLFFBQU0sQ0FBQyxTQUFTQyxRQUFPLElBQUksQ0FBQ0YsSUFBRyxxQkFBcUJBLElBQUcsbUJBQW1CLEVBQUU7QUFBQSxJQUFJLENBQUMsYUFDL0UsS0FBSyxXQUFXLE9BQU8sUUFBUSxFQUFFLElBQUksQ0FBQyxTQUFTLEtBQUssUUFBUSxDQUFDO0FBQUEsRUFDL0Q7QUFDQSxTQUFPLEVBQUUsU0FBUyxTQUFBRSxVQUFTLE9BQU8sTUFBTSxJQUFJLE1BQU0sR0FBRyxPQUFPLFFBQVEsTUFBTSxLQUFLLEVBQUU7QUFDbkY7QUFHQSxTQUFTLFNBQVMsRUFBRSxTQUFTLFNBQUFBLFVBQVMsT0FBTyxNQUFNLEdBQUcsUUFBUTtBQUM1RCxRQUFNLENBQUMsUUFBUSxPQUFPLElBQUksQ0FBQyxvQkFBSSxJQUFJLEdBQUcsQ0FBQyxDQUFDO0FBQ3hDLFFBQU0sVUFBVSxDQUFDLE9BQU8sQ0FBQyxPQUFPLElBQUksRUFBRSxLQUFLLE1BQU0sRUFBRSxHQUFHLE1BQU0sQ0FBQyxVQUFVLE9BQU8sSUFBSSxLQUFLLENBQUM7QUFDeEYsYUFBVyxRQUFRLFFBQVE7QUFDekIsWUFBUSxLQUFLLElBQUk7QUFDakIsYUFBUyxLQUFLLEtBQUssUUFBUSxLQUFLLE9BQU8sT0FBTyxTQUFZLFFBQU8sSUFBSSxFQUFFO0FBQUEsRUFDekU7QUFDQSxRQUFNLFFBQVEsQ0FBQyxHQUFHLG9CQUFJLElBQUksQ0FBQyxHQUFHLFFBQVEsR0FBRyxNQUFNLEtBQUssQ0FBQyxDQUFDLENBQUM7QUFDdkQsU0FBTyxHQUFHLENBQUMsR0FBRyxTQUFTLEdBQUcsTUFBTSxJQUFJLENBQUMsT0FBTyxNQUFNLEVBQUUsQ0FBQyxHQUFHLEdBQUdBLFFBQU8sRUFBRSxLQUFLLE1BQU0sQ0FBQztBQUFBO0FBQ2xGO0FBR0EsU0FBUyxTQUFTLE9BQU87QUFDdkIsUUFBTSxFQUFFLEtBQUssSUFBSSxjQUFjLHFCQUFxQixNQUFNLEtBQUssSUFBSSxDQUFDLEtBQUs7QUFBQSxJQUN2RSxtQkFBbUI7QUFBQSxJQUNuQixrQkFBa0I7QUFBQSxFQUNwQixDQUFDO0FBQ0QsUUFBTSxRQUFRLFFBQVEsTUFBTSxJQUFJLEVBQUUsV0FBVyxDQUFDLEVBQUUsSUFBSTtBQUNwRCxNQUFJLE1BQU0sV0FBVyxNQUFNLE9BQVEsT0FBTSxJQUFJLE1BQU0seUNBQXlDO0FBQzVGLFNBQU8sTUFBTSxJQUFJLENBQUMsU0FBUyxLQUFLLFFBQVEsQ0FBQztBQUMzQztBQUdPLFNBQVMsUUFBUSxNQUFNO0FBQzVCLFFBQU0sT0FBTyxRQUFRLElBQUk7QUFDekIsUUFBTSxRQUFRLFNBQVMsS0FBSyxLQUFLO0FBQ2pDLFFBQU0sUUFBUSxXQUFXLEtBQUs7QUFFOUIsUUFBTSxVQUFVLEtBQUssUUFBUSxXQUFXO0FBQ3hDLE1BQUksZ0JBQWdCLE1BQU0sSUFBSSxDQUFDLE9BQU8sTUFBTSxFQUFFLENBQUMsRUFBRSxLQUFLLENBQUMsTUFBTSxRQUFTLE9BQU0sUUFBUTtBQUNwRixTQUFPLFNBQVMsTUFBTSxLQUFLO0FBQzdCO0FBR08sU0FBUyxnQkFBZ0IsT0FBTyxPQUFPO0FBQzVDLFFBQU0sUUFBUSxNQUFNLElBQUksT0FBTztBQUMvQixRQUFNLE1BQU0sU0FBUyxNQUFNLFFBQVEsQ0FBQyxFQUFFLE1BQU0sTUFBTSxLQUFLLENBQUM7QUFDeEQsUUFBTSxRQUFRLE1BQU0sSUFBSSxDQUFDLEVBQUUsT0FBTyxNQUFNLE9BQU87QUFBQSxJQUM3QyxPQUFPLElBQUksT0FBTyxHQUFHLE1BQU0sTUFBTTtBQUFBLElBQ2pDLFNBQVMsQ0FBQyxHQUFHLE9BQU8sTUFBUyxFQUFFLFFBQVEsTUFBUztBQUFBLEVBQ2xELEVBQUU7QUFDRixTQUFPLGFBQWEsT0FBTyxLQUFLLEVBQUUsSUFBSSxDQUFDLE9BQU8sT0FBTyxTQUFTLE1BQU0sRUFBRSxHQUFHLEtBQUssQ0FBQztBQUNqRjs7O0FJbEhBLFNBQVMsWUFBWSxtQkFBbUI7QUFDeEMsU0FBUyxRQUFBQyxPQUFNLFdBQVc7OztBQ0QxQixTQUFTLE9BQU8saUJBQWlCO0FBQ2pDLFNBQVMsb0JBQW9CO0FBQzdCLFNBQVMsWUFBWTtBQUNyQixTQUFTLHFCQUFxQjtBQUpzRixJQUFNLCtCQUErQjtBQU1sSixJQUFNLE9BQU8sY0FBYyxJQUFJLElBQUksTUFBTSw0QkFBZSxDQUFDO0FBRWhFLElBQU0sRUFBRSxlQUFlLElBQUksS0FBSyxNQUFNLGFBQWEsS0FBSyxNQUFNLGNBQWMsR0FBRyxNQUFNLENBQUM7QUFDdEYsSUFBTSxNQUFNLEVBQUUsR0FBRyxRQUFRLEtBQUssMEJBQTBCLEtBQUssNEJBQTRCLFFBQVE7OztBREgxRixJQUFNLFNBQVM7QUFBQSxFQUNwQjtBQUFBLEVBQ0E7QUFBQSxFQUNBO0FBQUEsRUFDQTtBQUFBLEVBQ0E7QUFBQSxFQUNBO0FBQUEsRUFDQTtBQUFBLEVBQ0E7QUFBQSxFQUNBO0FBQUEsRUFDQTtBQUNGO0FBR0EsSUFBTSxTQUFTLElBQUksVUFBVUMsTUFBSyxNQUFNLEdBQUcsS0FBSyxFQUFFLFdBQVcsS0FBSyxHQUFHO0FBSzlELElBQU0sY0FBYyxDQUFDQyxVQUFTLE9BQU8sWUFBWUEsT0FBTSxPQUFPLGtCQUFrQjs7O0FFeEJ2RixTQUFTLGNBQWM7QUFDdkIsT0FBT0MsU0FBUTtBQUtmLFNBQVMsWUFBWSxFQUFFLE1BQUFDLE9BQU0sYUFBYSxLQUFLLEdBQUc7QUFDaEQsTUFBSSxDQUFDQyxJQUFHLHNCQUFzQkQsS0FBSSxLQUFLLENBQUMsUUFBUSxDQUFDQyxJQUFHLHlCQUF5QixJQUFJLEVBQUcsUUFBTztBQUMzRixRQUFNLFVBQVUsQ0FBQyxTQUFTLElBQUksRUFBRSxRQUFBQyxRQUFPLE1BQ3JDRCxJQUFHLGlCQUFpQixPQUFPLEtBQzNCLENBQUMsUUFBUSxlQUNULENBQUMsUUFBUSxtQkFDUkEsSUFBRyxhQUFhLFFBQVEsSUFBSSxLQUFLLE9BQU9DLFVBQVMsTUFDbEQsQ0FBQ0QsSUFBRyxnQkFBZ0IsS0FBSyxTQUFTLEVBQUUsQ0FBQyxLQUNyQyxDQUFDQSxJQUFHLG9CQUFvQixLQUFLLFNBQVMsRUFBRSxDQUFDO0FBQzNDLFFBQU0sRUFBRSxPQUFPLElBQUksS0FBSztBQUN4QixTQUFPLFNBQVMsS0FBS0QsTUFBSyxTQUFTLFdBQVcsVUFBVUEsTUFBSyxTQUFTLE1BQU0sT0FBTztBQUNyRjtBQUdPLFNBQVMsWUFBWSxNQUFNO0FBQ2hDLFFBQU0sUUFBUSxRQUFRLE1BQU0sSUFBSSxDQUFDLEVBQzlCLE9BQU8sQ0FBQyxTQUFTQyxJQUFHLHNCQUFzQixJQUFJLEtBQUssWUFBWSxJQUFJLENBQUMsRUFDcEUsUUFBUSxDQUFDLEVBQUUsTUFBQUQsT0FBTSxhQUFhLEVBQUUsVUFBVSxJQUFJLEVBQUUsTUFBTTtBQUFBLElBQ3JELEdBQUcsU0FBUyxJQUFJLENBQUMsT0FBTyxPQUFPO0FBQUEsTUFDN0IsS0FBSyxTQUFTLEtBQUssQ0FBQyxFQUFFLE1BQU1BLE1BQUssU0FBUztBQUFBLE1BQzFDLE1BQU07QUFBQSxNQUNOLEdBQUcsS0FBSyxNQUFNLEVBQUUsSUFBSUEsTUFBSyxTQUFTLEVBQUUsRUFBRSxRQUFRLENBQUM7QUFBQSxJQUNqRCxDQUFDO0FBQUEsSUFDRCxDQUFDLFNBQVMsR0FBRyxFQUFFLEVBQUUsS0FBSyxLQUFLLEVBQUU7QUFBQSxFQUMvQixDQUFDO0FBQ0gsTUFBSSxDQUFDLFFBQVEsSUFBSSxJQUFJLENBQUMsSUFBSSxDQUFDO0FBQzNCLGFBQVcsQ0FBQyxPQUFPLEtBQUssSUFBSSxLQUFLLE1BQU0sS0FBSyxDQUFDLEdBQUcsTUFBTSxFQUFFLENBQUMsSUFBSSxFQUFFLENBQUMsQ0FBQyxHQUFHO0FBQ2xFLFFBQUksUUFBUSxLQUFNO0FBQ2xCLGNBQVUsS0FBSyxNQUFNLE1BQU0sS0FBSyxJQUFJO0FBQ3BDLFdBQU87QUFBQSxFQUNUO0FBQ0EsU0FBTyxTQUFTLEtBQUssTUFBTSxJQUFJO0FBQ2pDO0FBTUEsZUFBc0IsUUFBUSxNQUFNLEVBQUUsVUFBVSxNQUFNLElBQUksQ0FBQyxHQUFHO0FBQzVELFFBQU0sYUFBYSxNQUFNLE9BQU8sWUFBWSxJQUFJLEdBQUc7QUFBQSxJQUNqRCxRQUFRO0FBQUEsSUFDUixNQUFNO0FBQUEsSUFDTixRQUFRO0FBQUE7QUFBQTtBQUFBLElBR1IsVUFBVSxFQUFFLFFBQVEsR0FBRyxRQUFRLE9BQU8sY0FBYyxPQUFPLGNBQWMsQ0FBQyxRQUFRO0FBQUEsSUFDbEYsUUFBUSxFQUFFLFVBQVUsTUFBTSxjQUFjLEdBQUcsc0JBQXNCLEtBQUs7QUFBQSxFQUN4RSxDQUFDO0FBQ0QsU0FBTyxRQUFRLFdBQVcsSUFBSTtBQUNoQzs7O0FQL0NBLElBQU0sRUFBRSxNQUFNLFVBQVUsQ0FBQyxFQUFFLElBQUksS0FBSyxNQUFNRyxjQUFhLGdCQUFnQixNQUFNLENBQUM7QUFJOUUsSUFBTSx1QkFBdUI7QUFBQSxFQUMzQixNQUFNO0FBQUEsRUFDTixhQUFhLENBQUMsVUFBVSxFQUFFLE1BQU0sS0FBSyxRQUFRLHVDQUF1QyxFQUFFLEVBQUU7QUFDMUY7QUFFQSxJQUFNLFFBQVEsT0FBTyxPQUFPLE9BQU8sRUFDaEMsT0FBTyxDQUFDLFdBQVcsT0FBTyxPQUFPLEVBQ2pDLElBQUksQ0FBQyxXQUFXLE9BQU8sUUFBUSxRQUFRLHdCQUF3QixXQUFXLENBQUM7QUFHOUUsSUFBTSxTQUFTLENBQUMsT0FBTyxlQUFlO0FBQUEsRUFDcEMsTUFBTTtBQUFBLEVBQ04sTUFBTSxFQUFFLGdCQUFnQixPQUFPLEdBQUc7QUFDaEMsbUJBQWUsY0FBYyxFQUFFLHVCQUF1QixTQUFTO0FBQy9ELFdBQU8sRUFBRSxRQUFRLFFBQVEsR0FBRyxDQUFDLEVBQUUsS0FBSyxNQUFNO0FBQ3hDLFlBQU0sTUFBTSxNQUFNLEtBQUssQ0FBQyxTQUFTLFFBQVEsSUFBSSxNQUFNLElBQUk7QUFDdkQsVUFBSSxDQUFDLElBQUssUUFBTztBQUNqQixZQUFNLFVBQVUsVUFBVSxHQUFHLEVBQUUsSUFBSSxDQUFDLFNBQVMsVUFBVSxLQUFLLFVBQVUsUUFBUSxJQUFJLENBQUMsQ0FBQyxHQUFHO0FBQ3ZGLGFBQU8sRUFBRSxVQUFVLFFBQVEsS0FBSyxFQUFFLElBQUlBLGNBQWEsTUFBTSxNQUFNLEdBQUcsUUFBUSxLQUFLO0FBQUEsSUFDakYsQ0FBQztBQUFBLEVBQ0g7QUFDRjtBQUVBLElBQU0sT0FBTyxDQUFDLG9DQUFvQywwQkFBMEI7QUFDNUUsSUFBTSxTQUFTO0FBQUE7QUFBQTtBQUFBO0FBQUEsRUFJYixrQkFBa0I7QUFBQSxJQUFPO0FBQUEsSUFBTyxDQUFDLFFBQy9CLG1CQUFtQixLQUFLLEdBQUcsSUFBSSxPQUFPLENBQUMsR0FBRyxNQUFNLDRCQUE0QjtBQUFBLEVBQzlFO0FBQUE7QUFBQTtBQUFBLEVBR0Esa0JBQWtCLE9BQU8sQ0FBQyxHQUFHLE9BQU8sa0JBQWtCLEdBQUcsTUFBTSxDQUFDLG9CQUFvQixDQUFDO0FBQ3ZGO0FBR0EsSUFBTSxrQkFBa0I7QUFBQSxFQUN0QixNQUFNO0FBQUEsRUFDTixhQUFhLENBQUMsVUFBVTtBQUFBLElBQ3RCLE1BQU0sS0FBSztBQUFBLE1BQ1Q7QUFBQSxNQUNBO0FBQUEsSUFDRjtBQUFBLEVBQ0Y7QUFDRjtBQUdBLElBQU0sU0FBUyxLQUFLLE1BQU0sR0FBRyxFQUFFLENBQUM7QUFDaEMsSUFBTSxXQUFXLE9BQU8sU0FBUyxNQUFNO0FBRXZDLFNBQVMsYUFBYSxTQUFTO0FBQzdCLFVBQVEsU0FBUyxDQUFDLFFBQVEsOEJBQThCLENBQUM7QUFDekQsVUFBUSxjQUFjLEtBQUssTUFBTUEsY0FBYSxZQUFZLE1BQU0sR0FBRyxNQUFNLENBQUM7QUFDMUUsVUFBUSxjQUFjLElBQUksT0FBTyxLQUFLLE9BQU8sS0FBSyxRQUFRLFdBQVcsRUFBRSxLQUFLLEdBQUcsQ0FBQyxJQUFJO0FBQ3RGO0FBRUEsSUFBTSxnQkFBZ0I7QUFBQSxFQUNwQixNQUFNO0FBQUEsRUFDTixhQUFhLE9BQU8sVUFBVTtBQUFBLElBQzVCLE1BQU0sTUFBTSxRQUFRLE1BQU0sRUFBRSxTQUFTLGNBQWMsS0FBSyxNQUFNLEVBQUUsQ0FBQztBQUFBLEVBQ25FO0FBQ0Y7QUFHQSxJQUFNLFFBQVE7QUFHZCxJQUFNLGNBQWM7QUFBQSxFQUNsQixNQUFNO0FBQUEsRUFDTixTQUFTLEVBQUUsYUFBYSxHQUFHO0FBQ3pCLFVBQU0sUUFBUSxhQUNYLFNBQVMsQ0FBQyxHQUFHLE1BQU0sRUFBRSxPQUFPLEVBQUUsSUFBSSxFQUNsQyxNQUFNLEdBQUcsQ0FBQyxFQUNWLElBQUksQ0FBQyxFQUFFLE1BQU0sS0FBSyxPQUFPLEVBQUUsTUFBTSxNQUFNQSxjQUFhLE1BQU0sTUFBTSxFQUFFLEVBQUUsRUFDcEUsS0FBSyxDQUFDLEdBQUcsTUFBTSxFQUFFLEtBQUssV0FBVyxRQUFRLElBQUksRUFBRSxLQUFLLFdBQVcsUUFBUSxDQUFDO0FBQzNFLFVBQU0sUUFBUTtBQUFBLE1BQ1osTUFBTSxJQUFJLENBQUMsRUFBRSxLQUFLLE1BQU0sSUFBSTtBQUFBLE1BQzVCO0FBQUEsSUFDRjtBQUNBLFVBQU0sUUFBUSxDQUFDLEVBQUUsS0FBSyxHQUFHLE9BQU8sY0FBYyxNQUFNLE1BQU0sRUFBRSxDQUFDLENBQUM7QUFBQSxFQUNoRTtBQUNGO0FBRUEsSUFBTyxzQkFBUSxhQUFhO0FBQUEsRUFDMUI7QUFBQSxFQUNBLFFBQVE7QUFBQSxFQUNSLFFBQVE7QUFBQSxFQUNSLFdBQVc7QUFBQTtBQUFBLEVBRVgsS0FBSyxFQUFFLGlCQUFpQixFQUFFLFNBQVMsS0FBSyxFQUFFO0FBQUEsRUFDMUMsT0FBTztBQUFBLEVBQ1Asb0JBQW9CO0FBQUEsRUFDcEIsZ0JBQWdCLFFBQVEsU0FBUyxDQUFDLE9BQU8sSUFBSSxDQUFDLElBQUksQ0FBQztBQUFBLEVBQ25ELGdCQUFnQixXQUFXLGVBQWU7QUFBQSxFQUMxQyxTQUFTO0FBQUEsSUFDUDtBQUFBLElBQ0EsR0FBSSxZQUFZLFVBQVUsQ0FBQyxlQUFlLElBQUksQ0FBQztBQUFBLElBQy9DLEdBQUksV0FBVyxDQUFDLGFBQWEsSUFBSSxDQUFDO0FBQUEsSUFDbEMsR0FBSSxXQUFXLFNBQVMsQ0FBQyxXQUFXLElBQUksQ0FBQztBQUFBLEVBQzNDO0FBQ0YsQ0FBQzsiLAogICJuYW1lcyI6IFsicmVhZEZpbGVTeW5jIiwgInRzIiwgIl8iLCAidHMiLCAibmFtZSIsICJleHBvcnRzIiwgImpvaW4iLCAiam9pbiIsICJuYW1lIiwgInRzIiwgIm5hbWUiLCAidHMiLCAibGVuZ3RoIiwgInJlYWRGaWxlU3luYyJdCn0K
