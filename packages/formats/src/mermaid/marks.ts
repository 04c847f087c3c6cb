// What tells a Mermaid diagram, for its reader and for detection.

/** The line that opens a diagram in Markdown. Azure DevOps fences it with colons. */
export const FENCE = /^[ \t]{0,40}(?:`{3,9}|~{3,9}|:::) ?\{?mermaid\b.*$/gim;

const FRONT_MATTER = /^\s*---[ \t]*\n([^]*?)\n[ \t]*---[ \t]*$/my;
const DIRECTIVE_OR_COMMENT = /\s*%%(?:\{([^%]*(?:%(?!%)[^%]*)*)\}%%|.*)/y;

/** The other kinds of diagram. Those that are everyday words count only alone on their line. */
const OTHER_KINDS =
  /^(?:(?:sequence|class|er|requirement)Diagram(?:-v2)?\b|(?:gitGraph|quadrantChart|zenuml|C4[A-Z][a-z]+|[a-zA-Z]+-beta)(?![\w,;\t])|pie(?= +(?:title|showData))|(?:pie|gantt|journey|mindmap|timeline|kanban|sankey|xychart|block|packet|treemap)(?= *(?:\n|$)))/;

export interface Head {
  /** `'flowchart'`, `'state'`, or the keyword of another kind. */
  kind: string | undefined;
  /** Where the keyword starts. */
  start: number;
  frontMatter: string;
  /** The text of `%%{init: …}%%`. */
  directives: string;
}

/** What a diagram has before its statements. */
export function headOf(text: string): Head {
  FRONT_MATTER.lastIndex = 0;
  const matter = FRONT_MATTER.exec(text);
  let [start, directives] = [matter?.[0].length ?? 0, ''];
  for (;;) {
    DIRECTIVE_OR_COMMENT.lastIndex = start;
    const found = DIRECTIVE_OR_COMMENT.exec(text);
    if (!found) break;
    start += found[0].length;
    directives += found[1] ?? '';
  }
  start += text.slice(start).search(/\S|$/);
  return {
    kind: kindOf(text.slice(start, start + 200).replaceAll('\xa0', ' ')),
    start,
    frontMatter: matter?.[1] ?? '',
    directives,
  };
}

function kindOf(text: string): string | undefined {
  if (/^stateDiagram(-v2)?(?![\w,])/.test(text)) return 'state';
  // In DOT, a brace follows the graph's name.
  const flowchart =
    /^(graph|flowchart(-elk|-v2)?)([ \t]+(TB|TD|BT|LR|RL|[<>^v])(?![\w,]|\s*\{)|[ \t]*(\n(?!\s*[[{])|$))/i;
  return flowchart.test(text) ? 'flowchart' : OTHER_KINDS.exec(text)?.[0];
}
