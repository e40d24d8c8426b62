// One TypeScript declaration, as a reference shows it.
import { readFileSync } from "node:fs";
import ts from "typescript";
import { escapeHTML } from "../../escapeHTML.ts";

const { SyntaxKind } = ts;

/** The doc comment of `node` as Markdown, or `""`. */
export function docComment(node: ts.Node): string {
  const owner = ts.isVariableDeclaration(node) ? node.parent.parent : node;
  const { text } = owner.getSourceFile();
  const comments = ts.getLeadingCommentRanges(text, owner.pos) ?? [];
  const comment = comments.findLast(({ pos }) => text.startsWith("/**", pos));
  return comment === undefined ? "" : toMarkdown(text.slice(comment.pos + 3, comment.end - 2));
}

/** The comment that opens a module and belongs to no declaration. Only its source still has that. */
export function moduleComment({ fileName }: ts.SourceFile): string {
  const path = fileName.replace(/^(.*)\/dist\/(.*)\.d\.ts$/, "$1/src/$2.ts");
  const opening =
    /^(?:\/\*\*((?:(?!\*\/).)*)\*\/\n|((?:\/\/[^\n]*\n)+))(?=\n|import |export [{*])/s;
  const [, block, lines = ""] = opening.exec(readFileSync(path, "utf8").replaceAll("\r", "")) ?? [];
  return toMarkdown(block ?? lines.replace(/^\/\/ ?/gm, ""));
}

function toMarkdown(comment: string): string {
  return comment
    .replace(/^[ \t]*\* ?/gm, "")
    .replace(/\{@link\s+([^}]+)\}/g, "`$1`")
    .replace(/^ ?@(?:module|packageDocumentation)\b.*/gm, "")
    .replace(/^ ?@param (\w+)/gm, "\n`$1`:")
    .replace(/^ ?@([a-z])(\w+)/gm, (_, a: string, b: string) => `\n**${a.toUpperCase()}${b}**`)
    .trim();
}

/** The signature of `node` in colour, without the members of a class or interface. Names go where `linkOf` says. */
export function signatureHTML(
  node: ts.Node,
  linkOf: (name: ts.Node) => string | undefined,
): string {
  const shown = ts.isVariableDeclaration(node) ? node.parent : node;
  const source = shown.getSourceFile();
  const hasBody = ts.isClassDeclaration(shown) || ts.isInterfaceDeclaration(shown);
  const end = hasBody ? shown.members.pos - 1 : shown.end;
  const tokens = [...tokensOf(shown)].filter(
    ({ kind, end: tokenEnd }) =>
      tokenEnd <= end && kind !== SyntaxKind.ExportKeyword && kind !== SyntaxKind.DeclareKeyword,
  );
  if (tokens.at(-1)?.kind === SyntaxKind.SemicolonToken) tokens.pop();

  const html = tokens.map((token, index) => {
    const gap = index === 0 ? "" : escapeHTML(source.text.slice(token.pos, token.getStart()));
    const text = escapeHTML(token.getText());
    const space = gap.trim() === "" ? gap : `<span class="hljs-comment">${gap}</span>`;
    if (token === ts.getNameOfDeclaration(node as ts.Declaration)) return `${space}<b>${text}</b>`;
    const href = ts.isIdentifier(token) ? linkOf(token) : undefined;
    if (href !== undefined) return `${space}<a href="${escapeHTML(href)}">${text}</a>`;
    const color = colorOf(token);
    return space + (color === undefined ? text : `<span class="hljs-${color}">${text}</span>`);
  });
  const { character } = source.getLineAndCharacterOfPosition(shown.getStart());
  const indent = ts.isVariableDeclaration(node) ? 0 : character;
  return html.join("").replaceAll(`\n${" ".repeat(indent)}`, "\n");
}

function* tokensOf(node: ts.Node): Generator<ts.Node> {
  if (ts.isToken(node)) yield node;
  else for (const child of node.getChildren()) if (!ts.isJSDoc(child)) yield* tokensOf(child);
}

function colorOf({ kind }: ts.Node): string | undefined {
  if (kind >= SyntaxKind.FirstKeyword && kind <= SyntaxKind.LastKeyword) return "keyword";
  if (kind === SyntaxKind.StringLiteral) return "string";
  return kind === SyntaxKind.NumericLiteral ? "number" : undefined;
}
