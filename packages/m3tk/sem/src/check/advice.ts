// What to write instead, for the mistakes that come from knowing other languages. Each function
// gives an addition to a message, or `""`.
import type * as AS from "@m3ts/syntax";
import { baseType, isFloat, isInteger, unpack } from "../typeProperties.ts";
import type { TypeSpec } from "../TypeSpec.ts";
import { isAssignable } from "./assignability.ts";
import type { Context } from "./Context.ts";

/** For a name that is not declared: the import or the qualifier that it lacks. */
export function adviseOnName(c: Context, { name, end }: AS.UsedId, source: AS.SourceFile): string {
  if (source.text[end] === "." && c.host.find("interface", name, c.unit.original) !== undefined) {
    return c.unit.kind === "interface" && name === c.unit.name
      ? `; an interface uses its own names without "${name}."`
      : `; add IMPORT ${name}`;
  }
  for (const [qualifier, def] of c.scopes.current.visible()) {
    const named = def.smDecl?.kind === "ImportItem" ? def.smDecl.intf.smDef : def;
    const type = def.kind === "TypeId" ? def.smTypeSpec : undefined;
    const member =
      named?.kind === "InterfaceId"
        ? named.smScope?.declaration(name)
        : type?.kind === "Enumeration"
          ? type.member(name)
          : undefined;
    if (member !== undefined) return `; did you mean "${qualifier}.${name}"?`;
  }
  return "";
}

/** For `exp`, whose type is not assignable to `expected`: how to make it so. */
export function adviseOnValue(c: Context, exp: AS.Exp, expected: TypeSpec): string {
  const found = baseType(exp.smExpTypeSpec!);
  const wanted = baseType(expected);
  if (found.kind === "Ref" && isAssignable(c, found.referent, expected)) return dereference;
  if (found.kind === "Procedure" && found.result && isAssignable(c, found.result, expected))
    return '; to call it, add "()"';
  if (wanted === c.types.CHAR && typeof exp.smExpValue === "string" && exp.smExpValue.length === 1)
    return "; a character goes in single quotes";
  if (wanted === c.types.TEXT && found === c.types.CHAR) return "; convert it with Text.FromChar";
  if (wanted === c.types.TEXT && found === c.types.INTEGER) return "; convert it with Fmt.Int";
  if (found !== wanted && (isInteger(found) || isFloat(found))) {
    if (isFloat(wanted)) return `; convert it with FLOAT(x, ${c.show(wanted)})`;
    if (isInteger(wanted))
      return `; convert it with ${isFloat(found) ? "ROUND or TRUNC" : `VAL(x, ${c.show(wanted)})`}`;
  }
  return c.show(exp.smExpTypeSpec!) === c.show(expected) ? "; they are different types" : "";
}

/** For a value of `type`, where an array is needed. */
export function adviseOnArray(c: Context, type: TypeSpec, forText: string): string {
  if (type === c.types.TEXT) return `; a text has ${forText}`;
  return type.kind === "Ref" && unpack(type.referent).kind === "Array" ? dereference : "";
}

/** For an operator that cannot be applied to the base types `a` and `b`. */
export function adviseOnOperands(c: Context, op: AS.BinaryOp, a: TypeSpec, b: TypeSpec): string {
  if (op === "/" && isInteger(a) && a === b) return "; integers are divided with DIV";
  if (op === "+" && a === c.types.TEXT) return '; texts are joined with "&"';
  if (/[<>]/.test(op) && a === c.types.TEXT && a === b)
    return "; texts are ordered by Text.Compare";
  if (a === b || op === "IN" || ![a, b].every((type) => isInteger(type) || isFloat(type)))
    return "";
  return `; convert one with ${isFloat(a) || isFloat(b) ? "FLOAT" : "VAL"}`;
}

const dereference = '; for what it refers to, add "^"';
