// What one file says of itself, before any name in it is looked up. It keeps no syntax tree.
import type { Block, Link } from "@m3ts/syntax/doc";
import type { Path } from "../../catalog/Header.ts";
import type { Badge, DeclarationDoc, MemberDoc } from "../model.ts";

/** Modula-3 text whose names are not yet linked. */
export interface Signature {
  readonly text: string;
  /** The names that it uses, in order. */
  readonly uses: readonly { readonly start: number; readonly path: Path }[];
  readonly defines: readonly Link[];
}

/** A member of a declaration. */
export interface MemberDraft extends Omit<MemberDoc, "signature"> {
  /** For a method, the names of its parameters. */
  readonly parameters: readonly string[];
  readonly signature: Signature;
}

/** A top-level declaration. */
export interface DeclarationDraft extends Pick<
  DeclarationDoc,
  "kind" | "name" | "anchor" | "line" | "badges" | "summary"
> {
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
  /** Whether the checker could add to any of its declarations. */
  readonly isImplicit: boolean;
  /** The line of each procedure that has a body here. */
  readonly bodies: ReadonlyMap<string, number>;
  readonly revelations: readonly {
    readonly path: Path;
    readonly line: number;
    readonly partial: boolean;
    readonly anchor: string | undefined;
  }[];
}
