// What one file says of itself, before any name in it is looked up. It keeps no syntax tree.
import type { Block, Link } from "@m3ts/syntax/doc";
import type { Path } from "../../catalog/Header.ts";
import type { Badge, DeclarationDoc, MemberDoc } from "../model.ts";

/** A name, perhaps with dots, in a signature. */
export interface Use {
  /** Where it starts in the signature. */
  readonly start: number;
  readonly path: Path;
  /** Where each part of `path` stands in the source, if it comes from there. */
  readonly offsets?: readonly number[];
}

/** Modula-3 text whose names are not yet linked. */
export interface Signature {
  readonly text: string;
  /** The names that it uses, in order. */
  readonly uses: readonly Use[];
  readonly defines: readonly Link[];
}

/** A member of a declaration. */
export interface MemberDraft extends Omit<MemberDoc, "signature"> {
  /** Where its name stands in the source. */
  readonly offset: number;
  /** For a method, the names of its parameters. */
  readonly parameters: readonly string[];
  readonly signature: Signature;
}

/** A top-level declaration. */
export interface DeclarationDraft extends Pick<
  DeclarationDoc,
  "kind" | "name" | "anchor" | "line" | "badges" | "summary"
> {
  /** Where its name stands in the source. */
  readonly offset: number;
  readonly signature: Signature;
  readonly members: readonly MemberDraft[];
  /** The type that it extends or renames. */
  readonly base: { readonly path: Path; readonly isAlias: boolean } | undefined;
}

/** A stretch of an interface. */
export interface PartDraft {
  readonly declarations: readonly DeclarationDraft[];
  readonly doc: readonly Block[];
}

/** A unit. */
export interface Draft {
  readonly heading: Signature;
  readonly badges: readonly Badge[];
  readonly overview: readonly Block[];
  readonly parts: readonly PartDraft[];
  readonly notices: readonly string[];
  readonly indexTerms: readonly string[];
  /** The line of each procedure that has a body here. */
  readonly bodies: ReadonlyMap<string, number>;
  readonly revelations: readonly {
    readonly path: Path;
    readonly line: number;
    readonly partial: boolean;
    readonly anchor: string | undefined;
  }[];
}
