import type { Decl } from "../ast/declarations.ts";
import type { Node, Span } from "../ast/Node.ts";
import type { CompilationUnit } from "../ast/units.ts";
import { pathAt } from "../walk.ts";
import { attach, type Cluster, hasBlankLine, within } from "./attach.ts";
import type { Block } from "./markup.ts";
import { idsOf, type Member, type MemberList, membersOf, subjectOf } from "./members.ts";
import { sortOutNotices } from "./notices.ts";
import { parseMarkup } from "./parseMarkup.ts";
import { type Passage, passagesOf } from "./passages.ts";
import { endsCode, type Remark, remarksOf } from "./remarks.ts";

/** The comments about one member. */
export interface MemberComments {
  /** What they say. */
  readonly doc: readonly Block[];
  /** Where they are. */
  readonly spans: readonly Span[];
}

/** The comments of a file, read as its documentation. */
export class DocComments {
  /** What is said of the unit as a whole. */
  readonly overview: readonly Block[];
  /** Its top-level declarations and the prose among them, in order. */
  readonly passages: readonly Passage[];
  /** The copyright notices, licences and edit histories, which are in neither. */
  readonly notices: readonly string[];
  /** The terms under which `\index` files the overview and the passages. */
  readonly indexTerms: readonly string[];
  readonly #unit: CompilationUnit;
  readonly #remarks: readonly Remark[];

  /** Reads the comments of `unit`, which may have syntax errors. */
  constructor(unit: CompilationUnit) {
    const { root, source } = unit;
    const decls = "block" in root ? root.block.decls.filter(isDocumentable) : [];
    const bodyStart = decls[0]?.start ?? root.end;
    const notices: string[] = [];
    const terms = new Set<string>();
    const read = (remarks: readonly Remark[]): Block[] => readRemarks(remarks, terms);

    this.#unit = unit;
    this.#remarks = remarksOf(unit).flatMap((remark) => {
      const isInBody = remark.start >= bodyStart && remark.start < root.end;
      if (isInBody && !/\bcopyright (?:\(c\) )?\d{4}/i.test(remark.text)) return [remark];
      const { text, notice } = sortOutNotices(remark.text);
      if (notice !== "") notices.push(notice);
      return text.trim() === "" ? [] : [{ ...remark, text }];
    });

    // The overview is what stands above the declarations, but for notes beside the imports.
    const imports = "imports" in root ? root.imports : [];
    const isAside = (remark: Span): boolean =>
      remark.start > (imports[0]?.start ?? Infinity) && endsCode(source, remark);
    let start = decls.length === 0 ? root.end : (imports.at(-1)?.end ?? root.id.end);
    const head = within(this.#remarks, { start: 0, end: start }).filter(
      (remark) => !isAside(remark),
    );
    const [first] = within(this.#remarks, { start, end: bodyStart });
    if (
      first !== undefined &&
      isAside(first) &&
      source.position(first.start).line === source.position(start).line
    ) {
      start = first.end;
    }
    const end = "block" in root ? (root.block.body[0]?.start ?? root.end) : root.end;
    const gaps = attach(source, this.#remarks, decls, { start, end });
    const opening = gaps[0]![0];
    if (
      opening !== undefined &&
      head.every(({ kind }) => kind !== "text") &&
      this.#isOverview(opening)
    ) {
      head.push(...gaps[0]!.shift()!.remarks);
    }
    this.overview = read(
      head.filter((remark) => remark.kind !== "title" || remark.text.trim() !== root.id.name),
    );

    const foot = read(within(this.#remarks, { start: root.end, end: source.text.length }));
    const passages = passagesOf(source, decls, gaps, read);
    this.passages = foot.length > 0 ? [...passages, { declarations: [], doc: foot }] : passages;
    this.notices = notices;
    this.indexTerms = [...terms];
  }

  /** The comments beside each member of `list` that has any. */
  ofMembers(list: MemberList): Map<Member, MemberComments> {
    const { source } = this.#unit;
    const gaps = attach(source, this.#remarks, list.members, list);
    const found = new Map<Member, MemberComments>();
    list.members.forEach((member, i) => {
      const spans = [
        ...gaps[i]!.filter(
          (cluster) => cluster.role !== "inline" && !follows(cluster) && !endsCode(source, cluster),
        ),
        ...gaps[i + 1]!.filter(
          (cluster) =>
            follows(cluster) || (i === list.members.length - 1 && cluster.role === "free"),
        ),
      ].flatMap((cluster) => cluster.remarks.filter(({ kind }) => kind !== "pragma"));
      if (spans.length > 0) found.set(member, { doc: readRemarks(spans), spans });
    });
    return found;
  }

  /**
   * What is said of `node`: the unit, a declaration at any depth, a member, or the name that one of
   * these declares. For a member with no comment of its own, that is the paragraph that describes it.
   */
  of(node: Node): readonly Block[] {
    const { root } = this.#unit;
    if (node === this.#unit || node === root || node === root.id) return this.overview;
    const path = pathAt(root, node.start);
    const owns = (item: Decl | Member): boolean =>
      item === node || idsOf(item).some((id) => id === node);

    for (const parent of path.toReversed()) {
      const list = membersOf(parent);
      const member = list?.members.find(owns);
      if (member !== undefined) {
        const name =
          "name" in node && typeof node.name === "string" ? node.name : idsOf(member)[0]?.name;
        const top = this.passages.findIndex((passage) =>
          passage.declarations.some((decl) => path.includes(decl)),
        );
        return (
          this.ofMembers(list!).get(member)?.doc ?? this.describedAfter(top).get(name ?? "") ?? []
        );
      }
      const decl = parent.kind === "Block" ? parent.decls.find(owns) : undefined;
      if (parent.kind === "Block" && decl !== undefined)
        return this.#ofDecl(decl, parent.decls, parent);
    }
    return [];
  }

  /** The paragraphs about members, by name, in the passage at `index` and the prose after it. */
  describedAfter(index: number): Map<string, Block[]> {
    const described = new Map<string, Block[]>();
    for (let i = index; i === index || this.passages[i]?.declarations.length === 0; i++) {
      let current: Block[] | undefined;
      for (const block of this.passages[i]?.doc ?? []) {
        const subject = subjectOf(block);
        if (subject !== undefined && !described.has(subject))
          described.set(subject, (current = [block]));
        // A display interrupts a paragraph without ending it.
        else if (block.kind === "display" || (current?.at(-1)?.kind === "display" && !subject))
          current?.push(block);
        else current = undefined;
      }
    }
    return described;
  }

  #ofDecl(decl: Decl, siblings: readonly Decl[], block: Span): readonly Block[] {
    const { root, source } = this.#unit;
    let { passages } = this;
    if (!("block" in root) || root.block !== block) {
      const decls = siblings.filter(isDocumentable);
      const range = {
        // The comments that open a procedure's block are about the procedure.
        start: this.#endOfRemarksAfter({ start: block.start, end: block.start }),
        end: Math.min(block.end, this.#endOfRemarksAfter(decls.at(-1) ?? decl)),
      };
      passages = passagesOf(
        source,
        decls,
        attach(source, this.#remarks, decls, range),
        readRemarks,
      );
    }
    // A procedure with a body has its comment under its heading.
    if (decl.kind === "ProcDecl" && decl.body !== undefined) {
      const end = this.#endOfRemarksAfter(decl.type);
      const inside = readRemarks(within(this.#remarks, { start: decl.type.end, end }));
      if (inside.length > 0) return inside;
    }
    const passage = passages.find(({ declarations }) => declarations.includes(decl));
    return passage?.doc.length ? passage.doc : (passage?.intro ?? []);
  }

  /** The end of the remarks that follow `span` with no word of code between. */
  #endOfRemarksAfter({ end }: Span): number {
    const { text } = this.#unit.source;
    for (const remark of within(this.#remarks, { start: end, end: text.length })) {
      if (/\w/.test(text.slice(end, remark.start).replace(/<\*[^]*?(?:\*>|$)/g, ""))) break;
      end = remark.end;
    }
    return end;
  }

  /** Whether the first cluster under the imports is about the unit, rather than its first declaration. */
  #isOverview({ role, remarks, end }: Cluster): boolean {
    const standsApart = hasBlankLine(
      this.#unit.source.text.slice(end, end + 100).replace(/\S[^]*/, ""),
    );
    const { kind, text } = remarks[0]!;
    return kind === "text" && standsApart && !(role === "intro" && text.trimEnd().endsWith(":"));
  }
}

function follows({ role }: Cluster): boolean {
  return role === "trailing" || role === "after";
}

function isDocumentable(decl: Decl): boolean {
  return decl.kind !== "FatalDecl";
}

function readRemarks(remarks: readonly Remark[], terms?: Set<string>): Block[] {
  return remarks.flatMap(({ kind, text }): readonly Block[] => {
    if (kind === "pragma") return [{ kind: "display", content: [{ kind: "code", text }] }];
    const { blocks, indexTerms } = parseMarkup(text);
    for (const term of indexTerms) terms?.add(term);
    const [only] = blocks;
    if (kind !== "title" || only?.kind !== "paragraph") return blocks;
    return [{ kind: "heading", level: 1, content: only.content }];
  });
}
