import type { CompilationUnit, Decl, M3Type, Pragma, QualUsedId, Revelation } from "@m3ts/syntax";
import {
  type Block,
  DocComments,
  firstSentence,
  idsOf,
  type Member,
  membersOf,
  plainText,
  within,
} from "@m3ts/syntax/doc";
import { type Header, isInterface, type Path } from "../../catalog/Header.ts";
import type { Badge, DeclarationDoc, MemberDoc } from "../model.ts";
import { Names } from "../../catalog/Names.ts";
import { badgesOf, locking, lockingOfDeclarations, lockingOfMembers } from "./badges.ts";
import type { DeclarationDraft, Draft, MemberDraft, Signature } from "./Draft.ts";
import { signatureOf, usesIn } from "./signature.ts";

const declarationKinds: Readonly<
  Record<Decl["kind"], [DeclarationDoc["kind"], keyword?: string] | undefined>
> = {
  ConstDecl: ["constant", "CONST"],
  ConcreteDecl: ["type", "TYPE"],
  SubtypeDecl: ["type", "TYPE"],
  VarDecl: ["variable", "VAR"],
  ExcDecl: ["exception", "EXCEPTION"],
  ProcDecl: ["procedure"],
  ConcreteReveal: ["revelation", "REVEAL"],
  SubtypeReveal: ["revelation", "REVEAL"],
  FatalDecl: undefined,
};

const memberKinds: Readonly<Record<Member["kind"], MemberDoc["kind"]>> = {
  Fields: "field",
  Method: "method",
  Override: "override",
  EnumId: "element",
  FormalParam: "parameter",
};

/** All that documentation needs of `unit`, so that its tree can be let go. */
export function extract(unit: CompilationUnit, header: Header): Draft {
  const { root, source } = unit;
  const decls = "block" in root ? root.block.decls : [];
  const line = (offset: number): number => source.position(offset).line;
  const comments = isInterface(header) ? new DocComments(unit) : undefined;
  const reader = comments && new DeclarationReader(unit, comments);
  const unsafe: Badge[] = root.unsafe ? [{ kind: "UNSAFE", text: "UNSAFE" }] : [];
  return {
    heading: headingOf(header, root.unsafe),
    badges: [...unsafe, ...badgesOf(unit, root.pragmas)],
    overview: comments?.overview ?? [],
    parts: (comments?.passages ?? []).map(({ declarations, doc }, i) => ({
      declarations: declarations.flatMap((decl) => reader!.read(decl, i)),
      doc,
    })),
    notices: comments?.notices ?? [],
    indexTerms: comments?.indexTerms ?? [],
    bodies: new Map(
      decls.flatMap((decl) =>
        decl.kind === "ProcDecl" && decl.body ? [[decl.id.name, line(decl.start)]] : [],
      ),
    ),
    revelations: decls.filter(isRevelation).map((decl) => ({
      path: pathOf(decl.name),
      line: line(decl.start),
      partial: decl.kind === "SubtypeReveal",
      anchor: reader?.revelationAnchors.get(decl),
    })),
  };
}

/** The first sentence of `blocks`, as plain text. */
export function summaryOf(blocks: readonly Block[]): string {
  return plainText(firstSentence(blocks)).replace(/:$/, ".");
}

class DeclarationReader {
  readonly revelationAnchors = new Map<Decl, string>();
  readonly #unit: CompilationUnit;
  readonly #comments: DocComments;
  readonly #locking: ReadonlyMap<Decl, readonly Pragma[]>;
  readonly #anchors = new Names();
  #described: { passage: number; paragraphs: ReadonlyMap<string, Block[]> } | undefined;

  constructor(unit: CompilationUnit, comments: DocComments) {
    const decls = comments.passages.flatMap((passage) => passage.declarations);
    this.#unit = unit;
    this.#comments = comments;
    this.#locking = new Map(
      lockingOfDeclarations(unit, decls).map((pragmas, i) => [decls[i]!, pragmas]),
    );
  }

  /** A draft for each name that `decl` declares. It is in the passage with the index `passage`. */
  read(decl: Decl, passage: number): DeclarationDraft[] {
    const unit = this.#unit;
    const { text } = unit.source;
    const [kind, keyword] = declarationKinds[decl.kind]!;
    const ids = isRevelation(decl)
      ? [{ ...decl.name, name: pathOf(decl.name).join(".") }]
      : idsOf(decl);
    const names = ids.filter(({ name }) => name !== "");
    if (names.length === 0) return [];

    const own = names.map(({ name }) =>
      this.#anchors.claim(isRevelation(decl) ? `reveal-${name}` : name),
    );
    const anchors = new Map(
      isRevelation(decl) ? [] : names.map(({ start }, i) => [start, own[i]!]),
    );
    if (isRevelation(decl)) this.revelationAnchors.set(decl, own[0]!);
    const inside = decl.kind === "ProcDecl" ? locking(unit, decl) : [];
    const omitted = new Set(inside.map(({ start }) => start));
    const uses = usesIn(decl);
    const members = this.#members(decl, own[0]!, passage, { uses, anchors, omitted });
    const signature = signatureOf(text, decl, { keyword, uses, anchors, omitted });
    const { doc, intro = [] } = this.#comments.passages[passage]!;

    return names.map(({ name, start }, i) => ({
      kind,
      name,
      anchor: own[i]!,
      offset: start,
      line: unit.source.position(start).line,
      signature,
      badges: badgesOf(unit, [...decl.pragmas, ...inside, ...this.#locking.get(decl)!]),
      summary: summaryOf(doc.length > 0 ? doc : intro),
      members: i === 0 ? members : [],
      base: kind === "type" || kind === "revelation" ? baseOf(decl) : undefined,
    }));
  }

  /** The members of `decl`. Their anchors and comments are added to those of its `signature`. */
  #members(
    decl: Decl,
    parent: string,
    passage: number,
    signature: { uses: Set<number>; anchors: Map<number, string>; omitted: Set<number> },
  ): MemberDraft[] {
    const unit = this.#unit;
    const list = membersOf(decl);
    if (list === undefined) return [];
    const comments = this.#comments.ofMembers(list);
    const pragmas = lockingOfMembers(unit, list.members, list);
    if (this.#described?.passage !== passage) {
      this.#described = { passage, paragraphs: this.#comments.describedAfter(passage) };
    }
    const { paragraphs } = this.#described;

    return list.members.flatMap((member, i) => {
      const kind = memberKinds[member.kind];
      const { doc = [], spans = [] } = comments.get(member) ?? {};
      for (const span of spans)
        for (const { start } of within(unit.comments, span)) signature.omitted.add(start);
      const ids = idsOf(member).filter(({ name }) => name !== "");
      const anchors = new Map(
        ids.map(({ start, name }) => [start, this.#anchors.claim(`${parent}.${name}`)]),
      );
      if (kind !== "parameter")
        for (const [start, anchor] of anchors) signature.anchors.set(start, anchor);
      const omitted = new Set(locking(unit, member).map(({ start }) => start));
      const own = signatureOf(unit.source.text, member, { uses: signature.uses, anchors, omitted });

      return ids.map(({ name, start }) => ({
        kind,
        name,
        anchor: anchors.get(start)!,
        offset: start,
        line: unit.source.position(start).line,
        signature: own,
        parameters:
          member.kind === "Method" ? member.type.formals.flatMap(idsOf).map((id) => id.name) : [],
        badges: kind === "parameter" ? [] : badgesOf(unit, pragmas[i]!),
        summary: summaryOf(
          doc.length > 0 || kind === "parameter" ? doc : (paragraphs.get(name) ?? []),
        ),
        doc,
      }));
    });
  }
}

function isRevelation(decl: Decl): decl is Revelation {
  return decl.kind === "ConcreteReveal" || decl.kind === "SubtypeReveal";
}

function pathOf({ intf, id }: QualUsedId): Path {
  return intf === undefined ? [id.name] : [intf.name, id.name];
}

function baseOf(decl: Decl): DeclarationDraft["base"] {
  const written = "type" in decl ? decl.type : undefined;
  let type: M3Type | undefined = written;
  while (type?.kind === "ObjectType" && type.ancestor !== undefined) type = type.ancestor;
  if (type?.kind === "NamedType") {
    return { path: pathOf(type.name), isAlias: type === written && decl.kind === "ConcreteDecl" };
  }
  if (type?.kind !== "ObjectType" && type?.kind !== "RootType") return undefined;
  const isUntraced = type.kind === "RootType" && type.untraced;
  return {
    path: [isUntraced ? "UNTRACED ROOT" : "ROOT"],
    isAlias: type === written && type.kind === "RootType" && decl.kind === "ConcreteDecl",
  };
}

function headingOf(
  { kind, name, formals, exports, instanceOf }: Header,
  unsafe: boolean,
): Signature {
  const words = [
    unsafe && "UNSAFE",
    kind.startsWith("generic") && "GENERIC",
    isInterface({ kind }) ? "INTERFACE" : "MODULE",
    kind.startsWith("generic") ? `${name}(${formals.join(", ")})` : name,
    exports.some((other) => other !== name) && `EXPORTS ${exports.join(", ")}`,
  ];
  let text = words.filter(Boolean).join(" ");
  if (instanceOf === undefined) return { text: `${text};`, uses: [], defines: [] };
  text += " = ";
  const uses = [instanceOf.generic, ...instanceOf.actuals].map((used, i) => {
    const start = text.length + (i > 1 ? 2 : 0);
    text += (i > 1 ? ", " : "") + used + (i === 0 ? "(" : "");
    return { start, path: [used] };
  });
  return { text: `${text}) END ${name}.`, uses, defines: [] };
}
