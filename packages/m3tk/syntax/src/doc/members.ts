import type { Decl } from "../ast/declarations.ts";
import type { DefId, EnumId } from "../ast/identifiers.ts";
import type { Node, Span } from "../ast/Node.ts";
import type { Fields, FormalParam, Method, Override } from "../ast/types.ts";
import type { Block } from "./markup.ts";

/** Something declared inside a type or a signature. */
export type Member = Fields | Method | Override | EnumId | FormalParam;

/** The members of a type, with the stretch of source in which comments are about them. */
export interface MemberList extends Span {
  /** The members, in order. */
  readonly members: readonly Member[];
}

/** The members of the type or signature that `node` is or declares, seen through `REF` and `ARRAY`. */
export function membersOf(node: Node): MemberList | undefined {
  const { start, end } = node;
  switch (node.kind) {
    case "RecordType":
      return { start, end, members: node.fields };
    case "ObjectType": {
      const members = [...node.fields, ...node.methods, ...node.overrides];
      return { start: node.ancestor?.end ?? start, end, members };
    }
    case "EnumerationType":
      return { start, end, members: node.ids };
    case "ProcedureType":
      return { start, end: node.result?.start ?? node.raises?.start ?? end, members: node.formals };
    case "RefType":
      return membersOf(node.referent);
    case "ArrayType":
      return membersOf(node.element);
    case "PackedType":
      return membersOf(node.base);
    case "ConcreteDecl":
    case "SubtypeDecl":
    case "ConcreteReveal":
    case "SubtypeReveal":
    case "ProcDecl":
    case "VarDecl":
      return node.type && membersOf(node.type);
    default:
      return undefined;
  }
}

/** The names that `node` declares. */
export function idsOf(node: Decl | Member): readonly DefId[] {
  if (node.kind === "EnumId") return [node];
  return "ids" in node ? node.ids : "id" in node ? [node.id] : [];
}

/**
 * The member that a paragraph is about, where it opens as SRC's do: `The call "v.init(n)" ...` and
 * `"v.size" is ...` are about `init` and `size`.
 */
export function subjectOf(block: Block): string | undefined {
  if (block.kind !== "paragraph") return undefined;
  const [first, second] = block.content;
  const opens =
    first?.kind === "text" &&
    /^(?:In t|T)he (?:method )?(?:call|method|field|expression) $/.test(first.text);
  const code = opens ? second : first;
  return code?.kind === "code"
    ? /^[a-z]\w*\.([A-Za-z]\w*)(?: ?\(|$)/.exec(code.text)?.[1]
    : undefined;
}
