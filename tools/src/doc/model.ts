// What `m3 doc` knows about some source, as plain data. `--format json` writes it as it is, and the
// other formats are made from it alone. docs/doc-json.md describes it for users.
import type { UnitKind } from "@m3ts/quake";
import type { Block, Link } from "@m3ts/syntax/doc";

/** The documentation of some packages. */
export interface Documentation {
  /** Changes when a field goes or takes a new meaning. New fields may come at any time. */
  readonly version: 1;
  /** The packages, by name. */
  readonly packages: readonly PackageDoc[];
}

/** A package, or a folder that stands for one. */
export interface PackageDoc {
  /** Unique, and safe as the name of a folder. */
  readonly id: string;
  /** The name of its folder. */
  readonly name: string;
  /** The path of that folder, from the one that holds all the packages. */
  readonly folder: string;
  /** Its interfaces and modules, by name. */
  readonly units: readonly UnitDoc[];
}

/** One source file. A module has only its heading and its relations to other units. */
export interface UnitDoc {
  /** Unique: the package's `id`, a slash and a file name, such as `libm3/Rd.i3`. */
  readonly id: string;
  /** What it is. */
  readonly kind: UnitKind;
  /** Its name in the language. */
  readonly name: string;
  /** The path of its file, from the package's folder. */
  readonly path: string;
  /** Whether an m3makefile makes it, so that it has no file. */
  readonly generated: boolean;
  /** Its first line, such as `GENERIC INTERFACE List(Elem);`. */
  readonly heading: Code;
  /** What its heading and pragmas say of it as a whole. */
  readonly badges: readonly Badge[];
  /** The first sentence of the overview, as plain text. */
  readonly summary: string;
  /** The comments that introduce it. */
  readonly overview: readonly Block[];
  /** The rest, in the order of the source. An instance has its generic's. */
  readonly body: readonly Part[];
  /** Copyright notices and edit histories. */
  readonly notices: readonly string[];
  /** The terms under which its comments file it with `\index`. */
  readonly indexTerms: readonly string[];
  /** The interfaces that it imports, or passes to its generic. */
  readonly imports: readonly Reference[];
  /** For a module, the interfaces that it exports. */
  readonly exports: readonly Reference[];
  /** For an instance, its generic. */
  readonly generic?: Reference;
  /** The `id` of each unit that imports it. */
  readonly importedBy: readonly string[];
  /** The `id` of each module that exports it; for a generic, of the generic module. */
  readonly implementedBy: readonly string[];
  /** For a generic, the `id` of each instance. */
  readonly instances: readonly string[];
}

/** A name, and what it names if that is documented too. */
export interface Reference {
  /** The name, as the unit that holds the reference would write it. */
  readonly name: string;
  /** A unit's `id`, and for something inside the unit, `#` and its anchor. */
  readonly target?: string;
}

/** Modula-3 text. */
export interface Code {
  /** The text, which may have several lines. */
  readonly text: string;
  /** The names in it that are documented, in order. */
  readonly links: readonly Link[];
  /** The names that it declares, other than parameters; each target is an anchor of its unit. */
  readonly defines: readonly Link[];
}

/** A pragma or keyword that a caller must know of. */
export interface Badge {
  /** Which one. */
  readonly kind: "LL" | "OBSOLETE" | "EXTERNAL" | "UNSAFE";
  /** All that it says, such as `LL.sup < v`. */
  readonly text: string;
}

/** A stretch of an interface: declarations and what is said of them, or prose with none. */
export interface Part {
  /** Declarations that stand together and share their comments. */
  readonly declarations: readonly DeclarationDoc[];
  /** The comments. Only a part without declarations has headings. */
  readonly doc: readonly Block[];
}

/** What declarations and their members have in common. */
export interface Named {
  /** The name that it declares; for a revelation, the name of the revealed type. */
  readonly name: string;
  /** Unique in its unit: `GetChar`, `T.init`. */
  readonly anchor: string;
  /** The line of the source where its name stands, from 1. */
  readonly line: number;
  /** Its declaration, laid out afresh. The names in `VAR a, b: T` share one. */
  readonly signature: Code;
  /** Its pragmas. */
  readonly badges: readonly Badge[];
  /** The first sentence of what is said of it, as plain text. */
  readonly summary: string;
}

/** A top-level declaration of an interface. */
export interface DeclarationDoc extends Named {
  /** What it declares. */
  readonly kind: "constant" | "type" | "variable" | "exception" | "procedure" | "revelation";
  /** The fields, methods or elements that it declares; a procedure's parameters. */
  readonly members: readonly MemberDoc[];
  /** For an object or opaque type, its supertypes, nearest first. */
  readonly supertypes: readonly Supertype[];
  /** For an object or opaque type, the types that name it as their supertype. */
  readonly subtypes: readonly Reference[];
  /** For an opaque type, where more is revealed of it. */
  readonly revelations: readonly Site[];
  /** For a procedure, where its body is. */
  readonly implementations: readonly Site[];
  /** The type of a constant or variable whose declaration leaves it to be inferred. */
  readonly inferredType?: Code;
  /** The value of a constant that its declaration does not spell out. */
  readonly value?: string;
}

/** Something declared inside a declaration. */
export interface MemberDoc extends Named {
  /** What it is. */
  readonly kind: "field" | "method" | "override" | "element" | "parameter";
  /** The comments beside it. */
  readonly doc: readonly Block[];
}

/** A supertype, and what is inherited from it. */
export interface Supertype extends Reference {
  /** The fields that it declares. */
  readonly fields: readonly Reference[];
  /** The methods that it declares. */
  readonly methods: readonly Reference[];
}

/** A place in another unit. */
export interface Site {
  /** The unit's `id`. */
  readonly unit: string;
  /** The line, from 1. */
  readonly line: number;
  /** The anchor, if the unit is an interface. */
  readonly anchor?: string;
  /** Whether it is a revelation with `<:`. */
  readonly partial?: boolean;
}
