import type { Node } from "../ast/Node.ts";
import type { CompilationUnit } from "../ast/units.ts";
import { DocComments } from "./DocComments.ts";
import { toMarkdown } from "./markdown.ts";

const read = new WeakMap<CompilationUnit, DocComments>();

/**
 * What the comments of `unit` say of `node`, as Markdown; `""` if they say nothing. The node is the
 * unit, a declaration, a field, method, element or parameter, or the name that one of them declares.
 */
export function docComment(unit: CompilationUnit, node: Node): string {
  let comments = read.get(unit);
  if (comments === undefined) read.set(unit, (comments = new DocComments(unit)));
  return toMarkdown(comments.of(node), { headingLevel: 4 });
}
