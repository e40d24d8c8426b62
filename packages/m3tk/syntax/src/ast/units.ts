import type { Diagnostic } from "../Diagnostic.ts";
import type { SourceFile } from "../SourceFile.ts";
import type {
  FInterfaceId,
  InterfaceAsId,
  InterfaceId,
  ModuleId,
  UsedDefId,
  UsedInterfaceId,
} from "./identifiers.ts";
import type { Comment, Pragma, Span } from "./Node.ts";
import type { Block } from "./statements.ts";

/** A parsed file. */
export interface CompilationUnit extends Span {
  /** Tells the node's type. */
  readonly kind: "CompilationUnit";
  /** The text that every span in the tree refers to. */
  readonly source: SourceFile;
  /** The interface or module. There is one whatever the text is. */
  readonly root: Unit;
  /** Every comment, in order. */
  readonly comments: readonly Comment[];
  /** Every pragma, in order. */
  readonly pragmas: readonly Pragma[];
  /** The syntax errors and warnings, in order. */
  readonly diagnostics: readonly Diagnostic[];
}

/** What all units share. */
export interface UnitNode extends Span {
  /** Whether it is marked `UNSAFE`. */
  readonly unsafe: boolean;
  /** The pragmas that mark the whole unit, such as `EXTERNAL`. */
  readonly pragmas: readonly Pragma[];
}

/** What the units that are written out in full share. */
export interface UnitWithBodyNode extends UnitNode {
  /** The import statements. */
  readonly imports: readonly Imported[];
  /** The declarations and, in a module, the body. */
  readonly block: Block;
}

/** `INTERFACE I; ... END I.` */
export interface Interface extends UnitWithBodyNode {
  /** Tells the node's type. */
  readonly kind: "Interface";
  /** Its name. */
  readonly id: InterfaceId;
}

/** `MODULE M EXPORTS I; ... END M.` */
export interface Module extends UnitWithBodyNode {
  /** Tells the node's type. */
  readonly kind: "Module";
  /** Its name. */
  readonly id: ModuleId;
  /** The `EXPORTS` list; empty if there is none. */
  readonly exports: readonly UsedInterfaceId[];
}

/** `GENERIC INTERFACE G(F); ... END G.` */
export interface InterfaceGenDef extends UnitWithBodyNode {
  /** Tells the node's type. */
  readonly kind: "InterfaceGenDef";
  /** Its name. */
  readonly id: InterfaceId;
  /** The formal imports. */
  readonly formals: readonly FInterfaceId[];
}

/** `GENERIC MODULE G(F); ... END G.` */
export interface ModuleGenDef extends UnitWithBodyNode {
  /** Tells the node's type. */
  readonly kind: "ModuleGenDef";
  /** Its name. */
  readonly id: ModuleId;
  /** The formal imports. */
  readonly formals: readonly FInterfaceId[];
}

/** What instances of generic units share. */
export interface UnitGenInsNode extends UnitNode {
  /** The generic unit. */
  readonly generic: UsedInterfaceId;
  /** The interfaces that its formal imports stand for. */
  readonly actuals: readonly UsedInterfaceId[];
}

/** `INTERFACE I = G(A) END I.` */
export interface InterfaceGenIns extends UnitGenInsNode {
  /** Tells the node's type. */
  readonly kind: "InterfaceGenIns";
  /** Its name. */
  readonly id: InterfaceId;
}

/** `MODULE M EXPORTS I = G(A) END M.` */
export interface ModuleGenIns extends UnitGenInsNode {
  /** Tells the node's type. */
  readonly kind: "ModuleGenIns";
  /** Its name. */
  readonly id: ModuleId;
  /** The `EXPORTS` list; empty if there is none. */
  readonly exports: readonly UsedInterfaceId[];
}

/** An interface or a module: ordinary, generic, or an instance of a generic. */
export type Unit =
  | Interface
  | Module
  | InterfaceGenDef
  | ModuleGenDef
  | InterfaceGenIns
  | ModuleGenIns;

/** `IMPORT I, J AS K;` */
export interface SimpleImport extends Span {
  /** Tells the node's type. */
  readonly kind: "SimpleImport";
  /** The interfaces. */
  readonly items: readonly ImportItem[];
}

/** `I` or `I AS J`, in an import statement. */
export interface ImportItem extends Span {
  /** Tells the node's type. */
  readonly kind: "ImportItem";
  /** The `I`. */
  readonly intf: UsedInterfaceId;
  /** The `J`. */
  readonly alias: InterfaceAsId | undefined;
}

/** `FROM I IMPORT a, b;` */
export interface FromImport extends Span {
  /** Tells the node's type. */
  readonly kind: "FromImport";
  /** The interface. */
  readonly intf: UsedInterfaceId;
  /** The names taken from it. */
  readonly ids: readonly UsedDefId[];
}

/** An import statement. */
export type Imported = SimpleImport | FromImport;
