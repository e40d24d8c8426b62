// Declarations may come in any order, so each is resolved when its name is first needed. One that
// is needed while it is being resolved is illegally recursive: the legal ways back to a declaration
// all pass through parts of types that are resolved late.
import type * as AS from "@m3ts/syntax";
import { isReference } from "../typeProperties.ts";
import { OpaqueSpec, type TypeSpec } from "../TypeSpec.ts";
import { expectConstant } from "./assignability.ts";
import type { Context } from "./Context.ts";
import { checkValue } from "./expressions.ts";
import { foreseeType } from "./foresee.ts";
import { resolveSignature } from "./signatures.ts";
import { laidOut, resolveType } from "./types.ts";

/** How many expressions, types and declarations may be open when another declaration is needed. */
const maxDepth = 500;

/** The type of what `id` declares, which is needed at `use`. A constant has its value afterwards. */
export function typeOfId(c: Context, id: AS.DefId, use: AS.Span = id): TypeSpec {
  if (id.smTypeSpec !== undefined) return id.smTypeSpec;
  const decl = id.smDecl;
  if (decl === undefined) return c.types.Bad;
  if (c.resolving.includes(decl)) return (id.smTypeSpec = reenter(c, id, decl, use));
  if (c.depth > maxDepth) {
    return c.error(
      "limit",
      use,
      `"${id.name}" ends too long a chain of declarations that each need a later one; declare it earlier`,
    );
  }

  const { current } = c.scopes;
  // The type of a parameter is in the scope around its procedure, where the caller already is.
  if (decl.kind !== "FormalParam") c.scopes.current = id.smDeclScope ?? current;
  c.resolving.push(decl);
  c.depth++;
  const resolved = resolve(c, decl);
  const type = c.log.isBroken(decl.start, decl.kind === "ProcDecl" ? headingEnd(decl) : decl.end)
    ? c.types.Bad
    : resolved;
  c.depth--;
  c.resolving.pop();
  c.scopes.current = current;

  // An error in the meantime may have given the name a type; it keeps that one.
  if (decl.kind === "VarDecl" || decl.kind === "Fields" || decl.kind === "FormalParam") {
    for (const each of decl.ids) {
      if (each.smTypeSpec?.kind !== "Bad") each.smTypeSpec = type;
      each.smInitExp = decl.default;
    }
  } else id.smTypeSpec ??= type;
  return id.smTypeSpec!;
}

/** Where the part of `decl` that gives its type ends: just after the `=`, or after what stands for it. */
function headingEnd({ type, body }: AS.ProcDecl): number {
  return body?.start ?? type.end;
}

function reenter(c: Context, id: AS.DefId, decl: AS.Node, use: AS.Span): TypeSpec {
  // `VAR n := BITSIZE(n)` is legal: the type of the initial value does not depend on `n`.
  const foreseen =
    decl.kind === "VarDecl" &&
    decl.type === undefined &&
    decl.default &&
    foreseeType(c, decl.default);
  if (foreseen) return foreseen;
  const others = c.resolving
    .slice(c.resolving.indexOf(decl) + 1)
    .flatMap((node) => ("smDecl" in node || !("id" in node) ? [] : (node.id?.name ?? [])));
  const through = others.length > 0 ? `, through ${others.slice(0, 5).join(", ")}` : "";
  return c.error(
    "recursion",
    use,
    `"${id.name}" is defined in terms of itself${through}`,
    use === id ? undefined : id,
  );
}

function resolve(c: Context, decl: AS.Node): TypeSpec {
  switch (decl.kind) {
    case "VarDecl":
    case "Fields":
    case "FormalParam":
      if (decl.type !== undefined) return resolveType(c, decl.type);
      return decl.default === undefined ? c.types.Bad : checkValue(c, decl.default);
    case "ConstDecl": {
      const declared = decl.type && resolveType(c, decl.type);
      const actual = checkValue(c, decl.exp);
      decl.id.smInitExp = decl.exp;
      decl.id.smExpValue = expectConstant(c, decl.exp, "the value of a constant");
      return declared ?? actual;
    }
    case "ConcreteDecl": {
      const type = resolveType(c, decl.type);
      if (type.node === decl.type) type.id ??= decl.id;
      return type;
    }
    case "SubtypeDecl": {
      let supertype = resolveType(c, decl.type);
      if (!isReference(supertype))
        supertype = c.mismatch(
          decl.type,
          "a reference type as the supertype of an opaque type",
          supertype,
        );
      const type = laidOut(c, new OpaqueSpec(supertype), decl.type);
      type.id = decl.id;
      return type;
    }
    case "ExcDecl":
      return decl.type === undefined ? c.types.Void : resolveType(c, decl.type);
    case "ProcDecl":
      decl.id.smSpec = decl;
      return resolveSignature(c, decl.type, decl.id);
    default:
      return c.types.Bad;
  }
}
