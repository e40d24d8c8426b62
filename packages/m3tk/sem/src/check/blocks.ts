import type * as AS from "@m3ts/syntax";
import type { External } from "../M3AST_SM.ts";
import { isEmpty, isOpenArray } from "../typeProperties.ts";
import type { ProcedureSpec, TypeSpec } from "../TypeSpec.ts";
import { expectAssignable, expectConstant, expectMember, expectNotLocal } from "./assignability.ts";
import type { Catcher, Context } from "./Context.ts";
import { typeOfId } from "./declarations.ts";
import { checkValue } from "./expressions.ts";
import { resolveException } from "./names.ts";
import { checkRevelations } from "./revelations.ts";
import { expectCovered } from "./signatures.ts";
import { checkStatements } from "./statements.ts";

/** Checks the declarations of a block whose scope is current, but not the bodies of its procedures. */
export function checkDeclarations(c: Context, { decls }: AS.Block): void {
  if (decls.length === 0) return;
  const scope = c.scopes.current;
  const revelations: AS.Revelation[] = [];
  for (const decl of decls) {
    if (decl.kind === "ConcreteReveal" || decl.kind === "SubtypeReveal") revelations.push(decl);
    if (decl.kind !== "FatalDecl" || scope.fatal === "ANY") continue;
    const { exceptions } = decl;
    scope.fatal =
      exceptions === "ANY"
        ? "ANY"
        : [
            ...(scope.fatal ?? []),
            ...exceptions.flatMap((name) => resolveException(c, name) ?? []),
          ];
  }
  if (revelations.length > 0) checkRevelations(c, revelations);

  // Types first: then no initial value meets a declaration that is half resolved.
  for (const decl of decls) if (decl.kind !== "VarDecl" && "id" in decl) typeOfId(c, decl.id);
  for (const decl of decls) {
    switch (decl.kind) {
      case "VarDecl":
        checkVariables(c, decl);
        break;
      case "ProcDecl":
        checkHeading(c, decl);
        break;
      case "ConstDecl":
        if (decl.type !== undefined) expectMember(c, decl.exp, decl.id.smTypeSpec!, decl.id);
        break;
      case "ExcDecl":
        if (scope.smLevel > 1)
          c.error(
            "misplaced",
            { start: decl.section, end: decl.id.end },
            "an exception must be declared at the top level of a unit",
          );
        if (decl.type && isOpenArray(decl.id.smTypeSpec!))
          c.error("open-array", decl.type, "the argument of an exception cannot be an open array");
        markExternal(c, decl.id, decl);
        break;
      case "ConcreteDecl":
      case "SubtypeDecl":
        markExternal(c, decl.id, decl);
        break;
      default:
    }
  }
  c.catchUp();
}

/** Reports it if `type`, which is written or implied at `at`, cannot be the type of `what`. */
export function expectStorable(c: Context, at: AS.Span, type: TypeSpec, what: string): void {
  if (isOpenArray(type))
    c.error("open-array", at, `${what} cannot be an open array, which ${c.show(type)} is`);
  else if (isEmpty(type))
    c.error("empty-type", at, `${what} cannot have the type ${c.show(type)}, which has no values`);
}

function checkVariables(c: Context, decl: AS.VarDecl): void {
  const first = decl.ids[0]!;
  const type = typeOfId(c, first);
  for (const id of decl.ids) markExternal(c, id, decl);
  expectStorable(c, decl.type ?? first, type, "a variable");
  if (decl.default === undefined) return;
  if (decl.type !== undefined) {
    checkValue(c, decl.default);
    expectAssignable(c, decl.default, type, first);
  }
  expectNotLocal(c, decl.default);
  if (first.smExternal !== undefined)
    c.error("external", decl.default, "an EXTERNAL variable cannot have an initial value");
  else if (c.unit.kind === "interface")
    expectConstant(c, decl.default, "an initial value in an interface");
}

function checkHeading(c: Context, decl: AS.ProcDecl): void {
  const { id, body } = decl;
  markExternal(c, id, decl);
  if (c.unit.kind === "interface" || c.unit.kind === "genericInterface") {
    id.smIntDef = id;
    if (body !== undefined)
      c.error("misplaced", id, `the body of ${id.name} belongs in a module, not in an interface`);
  } else {
    id.smConcreteProcId = id;
    const promised = id.smIntDef;
    if (promised?.smTypeSpec?.kind === "Procedure" && id.smTypeSpec?.kind === "Procedure") {
      promised.smConcreteProcId = id;
      expectCovered(c, id, promised.smTypeSpec, id.smTypeSpec, 0, promised);
    }
  }
  if (body === undefined) {
    c.scopes.procedure(decl, "Enter");
    c.scopes.procedure(decl, "Exit");
  }
}

function markExternal(
  c: Context,
  id: AS.VarId | AS.ProcId | AS.TypeId | AS.ExcId,
  decl: AS.Decl,
): void {
  const own = externalOf(decl.pragmas);
  const { id: unit } = c.unit.body.root;
  if (unit.kind === "InterfaceId") {
    const inherited = unit.smExternal && { name: undefined, language: unit.smExternal.language };
    if (own ?? inherited) id.smExternal = own ?? inherited;
  } else if (own !== undefined)
    c.error("external", id, "only what an interface declares can be EXTERNAL");
}

/** What the EXTERNAL pragma among `pragmas` says, if there is one. */
export function externalOf(pragmas: readonly AS.Pragma[]): External | undefined {
  if (pragmas.length === 0) return undefined;
  const text = pragmas.find(({ name }) => name === "EXTERNAL")?.argument;
  if (text === undefined) return undefined;
  const [, quoted, bare, language] = /^(?:"([^"]*)"|([^\s:]*))\s*(?::\s*"?([^\s"]*))?/.exec(text)!;
  return { name: quoted || bare || undefined, language };
}

/** Checks the body of a procedure whose heading has been checked, unless that has been done. */
export function checkProcedureBody(c: Context, decl: AS.ProcDecl): void {
  const { id, body } = decl;
  if (body === undefined || body.smScope !== undefined) return;
  const signature = decl.type.smTypeSpec as ProcedureSpec;
  const { routine } = c;
  const { current } = c.scopes;
  const catcher: Catcher = {
    takes: signature.raises,
    reached: new Set(),
    hasElse: false,
    outer: undefined,
  };
  c.routine = { signature, loop: undefined, catcher };
  c.scopes.current = id.smDeclScope!;
  c.scopes.procedure(decl, "Enter");

  if (checkBlock(c, body) && signature.result !== undefined) {
    c.warn(
      "missing-return",
      decl.endName ?? id,
      `${id.name} can reach its end without returning a value`,
    );
  }
  const listed = decl.type.raises?.exceptions;
  if (listed !== undefined && listed !== "ANY" && !catcher.reached.has("ANY")) {
    for (const name of listed) {
      if (name.id.smDef?.kind === "ExcId" && !catcher.reached.has(name.id.smDef))
        c.neverRaised.push({ procedure: id, name });
    }
  }

  c.scopes.procedure(decl, "Exit");
  c.scopes.current = current;
  c.routine = routine;
}

/** Checks a block inside a unit, and tells whether its end can be reached. */
export function checkBlock(c: Context, block: AS.Block): boolean {
  c.scopes.block(block, "Enter");
  const { current } = c.scopes;
  const start = current.smMiNode.start;
  current.incomplete = c.log.isBroken(start, block.body[0]?.start ?? block.end);
  checkDeclarations(c, block);
  for (const decl of block.decls) if (decl.kind === "ProcDecl") checkProcedureBody(c, decl);
  const completes = checkStatements(c, block.body);
  c.catchUp();
  c.scopes.block(block, "Exit");
  return completes;
}
