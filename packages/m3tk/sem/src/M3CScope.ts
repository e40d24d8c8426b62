import { reservedIdentifiers } from "@m3ts/syntax";
import type * as AS from "@m3ts/syntax";
import type { CheckedUnit } from "./CheckedUnit.ts";
import { newVoidType } from "./M3AST_SM.ts";
import { type Entry, Scope } from "./Scope.ts";
import { suggest } from "./suggest.ts";

/** Whether a scope is being entered or left. */
export type Change = "Enter" | "Exit";

/** Receives an error at `at`, and the other declaration or import that is involved, if any. */
export type Reporter = (
  code: string,
  at: AS.Span,
  message: string,
  other?: AS.DefId | AS.UsedId,
) => void;

const reserved = new Set(reservedIdentifiers);

/**
 * Binds names as a pass moves through one unit. Each construct that opens a scope is announced with
 * `"Enter"` and later `"Exit"`, and `lookup` binds a use to what its name means in between.
 */
export class M3CScope {
  /** Every scope that has been entered, in that order. */
  readonly scopes: Scope[] = [];
  /** What to add to the message for an undeclared name, in preference to a near one. @internal */
  advise: ((id: AS.UsedId) => string) | undefined = undefined;
  #current: Scope | undefined;
  readonly #report: Reporter;
  readonly #unit: CheckedUnit | undefined;
  readonly #undeclared = new Set<string>();

  /** Errors go to `report`. Each name that is declared gets `unit` as its `smUnit`. */
  constructor(report: Reporter, unit?: CheckedUnit) {
    this.#report = report;
    this.#unit = unit;
  }

  /** The innermost scope. Set it to go back into one that has been left. */
  get current(): Scope {
    if (this.#current === undefined) throw new Error("M3CScope: call standard() first");
    return this.#current;
  }

  set current(scope: Scope) {
    this.#current = scope;
  }

  /** Makes the reserved identifiers that `standard` declares the outermost scope. Call it first. */
  standard({ root }: AS.CompilationUnit): void {
    if (root.id.smScope !== undefined) {
      this.#current = root.id.smScope.chain().at(-1);
      return;
    }
    const scope = (this.#current = new Scope(undefined, root.id, root));
    for (const decl of "block" in root ? root.block.decls : []) {
      if ("id" in decl && reserved.has(decl.id.name)) {
        scope.entries.set(decl.id.name, {
          def: decl.id,
          via: undefined,
          origin: "declared",
          used: true,
        });
      }
    }
  }

  /**
   * The scope of a unit: what its exported interfaces declare, its imports, and its declarations.
   * The `smDef` of each interface that it imports or exports must be set, or else is taken to have failed.
   */
  compilationUnit(cu: AS.CompilationUnit, change: Change): void {
    if (change === "Exit") return this.#exit();
    const { root } = cu;
    const scope = (root.id.smScope = this.#enter(root.id, cu));
    if (!("block" in root)) return;
    for (const intf of "smExports" in root ? (root.smExports ?? []) : []) this.#export(intf);
    for (const id of "formals" in root ? root.formals : []) this.#declare(id, root);
    for (const statement of root.imports) {
      if (statement.kind === "SimpleImport") for (const item of statement.items) this.#import(item);
      else
        for (const id of statement.ids)
          this.#add(id, this.member(statement.intf.smDef, id), "imported");
    }
    root.block.smScope = scope;
    this.#declareAll(root.block);
  }

  /** The scope of a procedure: its parameters and the declarations of its body. */
  procedure(proc: AS.ProcDecl, change: Change): void {
    if (change === "Exit") return this.#exit();
    const scope = (proc.id.smScope = this.#enter(
      proc.id,
      proc.body ?? { start: proc.end, end: proc.start },
    ));
    this.#declareFormals(proc.type);
    if (proc.body === undefined) return;
    proc.body.smScope = scope;
    this.#declareAll(proc.body);
  }

  /** The scope of the parameters of a method, or of a procedure type. */
  method(method: AS.Method | AS.ProcedureType, change: Change): void {
    if (change === "Exit") return this.#exit();
    this.#current = new Scope(this.current, method, method);
    this.#declareFormals(method.kind === "Method" ? method.type : method);
  }

  /** The scope of a block. It does nothing for the body of a unit or a procedure. */
  block(block: AS.Block, change: Change): void {
    if (block.smScope !== undefined && block.smScope.smMiNode !== block) return;
    if (change === "Exit") return this.#exit();
    block.smScope = this.#enter(block, block);
    this.#declareAll(block);
  }

  /** The scope of a single name, which `decl` declares for use in `span`. */
  defId(
    id: AS.ForId | AS.WithId | AS.HandlerId | AS.TcaseId,
    change: Change,
    decl: AS.Node = id,
    span: AS.Span = decl,
  ): void {
    if (change === "Exit") return this.#exit();
    id.smScope = this.#enter(id, span);
    this.#declare(id, decl);
  }

  /** Sets and returns the `smDef` of `id`. A name that is not declared is reported once. */
  lookup(id: AS.UsedId): AS.DefId | undefined {
    const entry = this.current.find(id.name);
    if (entry !== undefined) {
      entry.used = true;
      return (id.smDef = entry.def);
    }
    if (
      id.name !== "" &&
      !this.#undeclared.has(id.name) &&
      !this.current.chain().some((scope) => scope.incomplete)
    ) {
      this.#undeclared.add(id.name);
      const hint =
        this.#undeclared.size > 100
          ? ""
          : this.advise?.(id) || suggest(id.name, this.current.visible().keys());
      this.#report("undeclared", id, `"${id.name}" is not declared${hint}`);
    }
    return undefined;
  }

  /** Like `lookup`, for the `id` of `I.id`, where `intf` is what `I` is bound to. */
  member(intf: AS.DefId | undefined, id: AS.UsedId): AS.DefId | undefined {
    const named = intf?.smDecl?.kind === "ImportItem" ? intf.smDecl.intf.smDef : intf;
    if (named?.kind !== "InterfaceId" || named.smScope === undefined) return undefined;
    const def = named.smScope.declaration(id.name);
    if (def !== undefined) return (id.smDef = def);
    if (id.name !== "" && !named.smScope.incomplete) {
      const hint = suggest(
        id.name,
        named.smScope.declared.map(({ name }) => name),
      );
      this.#report("no-member", id, `interface ${named.name} declares no "${id.name}"${hint}`);
    }
    return undefined;
  }

  #enter(node: AS.Node, span: AS.Span): Scope {
    const scope = (this.#current = new Scope(this.current, node, span));
    this.scopes.push(scope);
    return scope;
  }

  #exit(): void {
    const outer = this.current.smEncScope;
    if (outer === undefined) throw new Error('M3CScope: "Exit" without "Enter"');
    this.#current = outer;
  }

  #export(intf: AS.UsedInterfaceId): void {
    const theirs = intf.smDef?.kind === "InterfaceId" ? intf.smDef.smScope : undefined;
    const { entries } = this.current;
    if (theirs === undefined || theirs.incomplete) this.current.incomplete = true;
    for (const [name, { def, origin }] of theirs?.entries ?? []) {
      if (origin !== "declared") continue;
      const earlier = entries.get(name);
      if (earlier === undefined)
        entries.set(name, { def, via: intf, origin: "exported", used: true });
      else if (earlier.def !== def) {
        this.#report(
          "redeclared",
          intf,
          `"${name}" is declared in both ${earlier.via?.name} and ${intf.name}`,
          def,
        );
      }
    }
  }

  #import(item: AS.ImportItem): void {
    if (item.alias !== undefined) this.#adopt(item.alias, item);
    this.#add(item.alias ?? item.intf, item.alias ?? item.intf.smDef, "imported");
  }

  #declareFormals({ formals }: AS.ProcedureType): void {
    for (const param of formals) for (const id of param.ids) this.#declare(id, param);
  }

  #declareAll({ decls }: AS.Block): void {
    for (const decl of decls) {
      if (decl.kind === "VarDecl") for (const id of decl.ids) this.#declare(id, decl);
      else if ("id" in decl) this.#declare(decl.id, decl);
    }
  }

  #declare(id: AS.DefId, decl: AS.Node): void {
    this.#adopt(id, decl);
    this.#add(id, id, "declared");
  }

  #adopt(id: AS.DefId, decl: AS.Node): void {
    id.smDecl = decl;
    id.smUnit = this.#unit;
    id.smDeclScope = this.#current;
    if (id.kind === "InterfaceAsId" || id.kind === "FInterfaceId") id.smTypeSpec = newVoidType();
  }

  #add(at: AS.DefId | AS.UsedId, def: AS.DefId | undefined, origin: Entry["origin"]): void {
    const { entries } = this.current;
    const { name } = at;
    const earlier = entries.get(name);
    if (name === "") return;
    if (reserved.has(name) && this.current.smEncScope?.lookup(name) !== def) {
      return this.#report("redeclared", at, `"${name}" is reserved, and cannot be declared`);
    }
    if (earlier?.origin === "exported" && earlier.def?.kind === "ProcId" && at.kind === "ProcId") {
      at.smIntDef = earlier.def;
    } else if (earlier !== undefined) {
      const how =
        earlier.origin === "exported" ? `declared in ${earlier.via?.name}` : earlier.origin;
      const other = earlier.origin === "imported" ? earlier.via : earlier.def;
      return this.#report("redeclared", at, `"${name}" is already ${how}`, other);
    }
    entries.set(name, { def, via: origin === "imported" ? at : undefined, origin, used: false });
  }
}
