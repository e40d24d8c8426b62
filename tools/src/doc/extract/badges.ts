import type { CompilationUnit, Pragma, Span } from "@m3ts/syntax";
import { within } from "@m3ts/syntax/doc";
import type { Badge } from "../model.ts";

/** The badges that `pragmas` call for. */
export function badgesOf({ source }: CompilationUnit, pragmas: readonly Pragma[]): Badge[] {
  return pragmas.flatMap(({ name: kind, start, end }) => {
    if (kind !== "LL" && kind !== "OBSOLETE" && kind !== "EXTERNAL") return [];
    return {
      kind,
      text: source.text
        .slice(start + 2, end - 2)
        .trim()
        .replace(/\s+/g, " "),
    };
  });
}

/**
 * The `LL` pragmas of each of the top-level `decls`. One is about the declaration before it, unless
 * it stands apart from that and right above the next.
 */
export function lockingOfDeclarations(unit: CompilationUnit, decls: readonly Span[]): Pragma[][] {
  const { source, root } = unit;
  const line = (offset: number): number => source.position(offset).line;
  const found = decls.map((): Pragma[] => []);
  [...decls, undefined].forEach((next, i) => {
    const gap = { start: decls[i - 1]?.end ?? root.id.end, end: next?.start ?? root.end };
    for (const pragma of locking(unit, gap)) {
      const leads = next !== undefined && line(next.start) - line(pragma.end) <= 1;
      const isApart = i === 0 || source.lineText(line(pragma.start) - 1).trim() === "";
      const startsLine = source.lineText(line(pragma.start)).trimStart().startsWith("<*");
      found[leads && isApart && startsLine ? i : i - 1]?.push(pragma);
    }
  });
  return found;
}

/**
 * The `LL` pragmas of each of the `members` that fill `range`. One on a line of its own holds until
 * the next such, or the end of the fields; any other is about the member on whose line it stands.
 */
export function lockingOfMembers(
  unit: CompilationUnit,
  members: readonly (Span & { kind: string })[],
  range: Span,
): Pragma[][] {
  const line = (offset: number): number => unit.source.position(offset).line;
  let standing: Pragma[] = [];
  return members.map((member, i) => {
    const previous = members[i - 1];
    if (previous?.kind !== member.kind) standing = [];
    const above = locking(unit, { start: previous?.end ?? range.start, end: member.start }).filter(
      ({ start }) => previous === undefined || line(start) > line(previous.end),
    );
    if (above.length > 0) standing = above;
    const own = locking(unit, {
      start: member.start,
      end: members[i + 1]?.start ?? range.end,
    }).filter(({ start }) => line(start) <= line(member.end));
    return own.length > 0 ? own : standing;
  });
}

/** The `LL` pragmas in `range`. */
export function locking({ pragmas }: CompilationUnit, range: Span): Pragma[] {
  return within(pragmas, range).filter(({ name }) => name === "LL");
}
