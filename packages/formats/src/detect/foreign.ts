// Text files that we cannot read, named for what they are.
import { show } from '@espalier/core/internal';

interface Kind {
  /** Follows "the file is". */
  problem: string;
  ending?: RegExp;
  /** A sure sign in its text. */
  mark?: RegExp;
  /** The name of its root, if it is XML. */
  root?: RegExp;
}

const AS_DIAGRAM = 'write it as a Mermaid flowchart or in DOT';
const AS_EDGES = 'export its edges as CSV, or the graph as GraphML';
const LISTING = 'give what "npm ls --all --json" prints';

export const YAML = 'YAML; convert it to JSON, as "yq -o=json" does';

const KINDS: readonly Kind[] = [
  {
    problem:
      'a draw.io diagram; list its connections in a CSV table, or write it as a Mermaid flowchart',
    ending: /\.(drawio|dio)$/,
    root: /^mx(file|GraphModel)$/,
  },
  { problem: `an Excalidraw drawing; ${AS_DIAGRAM}`, mark: /^\{\s*"type": *"excalidraw/ },
  {
    problem: `PlantUML; ${AS_DIAGRAM}`,
    ending: /\.(puml|plantuml|pu|iuml|wsd)$/,
    mark: /^@start[a-z]+\b/m,
  },
  { problem: `a D2 diagram; ${AS_DIAGRAM}`, ending: /\.d2$/ },
  {
    problem: `a Yarn lock file; ${LISTING}`,
    ending: /yarn\.lock$/,
    mark: /^# yarn lockfile v|^__metadata:/m,
  },
  {
    problem: `a pnpm lock file; ${LISTING}`,
    ending: /pnpm-lock\.yaml$/,
    mark: /^lockfileVersion: /,
  },
  { problem: 'a Cargo lock file; give what "cargo tree" prints', ending: /cargo\.lock$/ },
  {
    problem: 'a Go module file; give what "go mod graph" prints',
    ending: /(^|[/\\])go\.(mod|sum)$/,
  },
  {
    problem:
      'a lock file of another tool than npm; give the tree of dependencies that the tool prints',
    ending: /\.lock$/,
  },
  { problem: 'a NEXUS file; export its tree as Newick', ending: /\.nex(us)?$/, mark: /^#NEXUS\b/i },
  { problem: `a UCINET DL file; export it as a Pajek network`, mark: /^DL[\s,]+N ?=/i },
  {
    problem: `a DIMACS graph; list its edges as two names a line`,
    mark: /^p (edge|col|sp|max|min) \d+ \d+/m,
  },
  { problem: `a GUESS file (GDF); ${AS_EDGES}`, ending: /\.gdf$/, mark: /^nodedef>/ },
  { problem: `a Tulip graph; export it as GML`, ending: /\.tlp$/, mark: /^\(tlp\s/ },
  { problem: `a Cytoscape SIF file; ${AS_EDGES}`, ending: /\.sif$/ },
  { problem: `RDF; ${AS_EDGES}`, ending: /\.(ttl|nt|n3)$/, mark: /^@prefix /, root: /^RDF$/ },
  { problem: 'SQL; export a table of edges as CSV', ending: /\.sql$/ },
  { problem: YAML, ending: /\.ya?ml$/ },
  { problem: 'TOML; convert it to JSON', ending: /\.toml$/ },
  { problem: 'an SVG picture; give the file that it was made from', root: /^svg$/ },
  { problem: 'a web page; save the file itself, and not the page that shows it', root: /^html$/i },
  { problem: `a BPMN process; ${AS_DIAGRAM}`, ending: /\.bpmn$/, root: /^definitions$/ },
  {
    problem: 'a mind map or an outline in XML; export it as indented text or Markdown',
    root: /^(opml|map)$/,
  },
  {
    problem: 'a spreadsheet in XML; save it as .xlsx or CSV',
    ending: /\.fods$/,
    root: /^Workbook$/,
  },
  {
    problem: 'a Visio drawing; export its data to Excel, and give that workbook',
    root: /^VisioDocument$/,
  },
  { problem: 'a phylogeny in XML; export it as Newick', root: /^(phyloxml|nexml)$/ },
];

export const kindByMark = (text: string): string | undefined =>
  KINDS.find(({ mark }) => mark?.test(text))?.problem;

export const kindByName = (fileName: string): string | undefined =>
  KINDS.find(({ ending }) => ending?.test(fileName.toLowerCase()))?.problem;

export function kindOfXml(name: string | undefined): string {
  const found = name ? `its root is ${show(name)}` : 'no root is near its start';
  const known = KINDS.find(({ root }) => root?.test(name ?? ''))?.problem;
  return known ?? `XML, but ${found}; give GraphML or GEXF`;
}
