import type * as AS from "@m3ts/syntax";
import { fieldsAndMethods } from "../M3ASTNext.ts";
import { suggest } from "../suggest.ts";
import { isTraced, unpack } from "../typeProperties.ts";
import { ObjectSpec, type TypeSpec } from "../TypeSpec.ts";
import { expectConstant } from "./assignability.ts";
import type { Context } from "./Context.ts";
import { checkValue } from "./expressions.ts";
import { adoptFields, checkFields, reportRepeats } from "./members.ts";
import { expectCovered, resolveSignature } from "./signatures.ts";
import { laidOut, resolveBrand, resolveType } from "./types.ts";

/** The object type that `node` denotes. Its members are checked later. */
export function resolveObject(c: Context, node: AS.ObjectType): TypeSpec {
  let supertype: TypeSpec = node.ancestor ? unpack(resolveType(c, node.ancestor)) : c.types.ROOT;
  const { kind } = supertype;
  if (kind !== "Object" && kind !== "Opaque" && kind !== "Root") {
    supertype = c.mismatch(node.ancestor!, "an object type to extend", supertype);
  }
  const type = laidOut(
    c,
    new ObjectSpec(node, supertype, resolveBrand(c, node.brand), c.resolver),
    node,
  );
  adoptFields(c, node.fields, type);
  for (const member of [...node.methods, ...node.overrides]) {
    const { id } = member;
    id.smDecl = member;
    id.smUnit = c.unit;
    id.smInitExp = member.default;
    id.smEncTypeSpec = type;
    if (member.kind === "Method") {
      id.smTypeSpec = resolveSignature(c, member.type, member.id);
      id.smIntDef = member.id;
    }
  }
  c.typeSpecs.push(type);
  c.later(() => checkObject(c, type));
  return type;
}

function checkObject(c: Context, type: ObjectSpec): void {
  const { node, supertype } = type;
  const extendsObject = c.revelations.isObject(supertype);
  if (supertype === c.types.TEXT && !extendsObject) {
    c.warn(
      "nonstandard",
      node.ancestor!,
      "only CM3 takes TEXT for an object type without a revelation",
    );
  } else if (!extendsObject && !c.incomplete) {
    c.error(
      "type-mismatch",
      node.ancestor!,
      `${c.show(supertype)} is not known here to be an object type`,
      supertype.id,
    );
  }
  reportRepeats(c, type.fieldIds, type);
  reportRepeats(c, type.methods, type);
  checkFields(c, node.fields, type.resolver);
  const traced = type.traced ? undefined : type.fields.find((id) => isTraced(id.smTypeSpec!));
  if (traced !== undefined) c.requireUnsafe(traced, "a traced field in an untraced object");

  for (const method of node.methods)
    if (method.default) checkImplementation(c, type, method.id, method.default);
  const overridden = new Map<string, AS.OverrideId>();
  for (const { id, default: procedure } of node.overrides) {
    const clash = type.member(id.name) ?? overridden.get(id.name);
    const method = c.revelations.member(supertype, id.name);
    overridden.set(id.name, id);
    if (method?.kind === "MethodId") {
      id.smIntDef = method;
      id.smTypeSpec = method.smTypeSpec;
    }
    if (clash !== undefined)
      c.error(
        "redeclared",
        id,
        `"${id.name}" is already ${clash.kind === "OverrideId" ? "overridden" : "declared"} in this type`,
        clash,
      );
    else if (method?.kind === "FieldId")
      c.error(
        "wrong-kind",
        id,
        `"${id.name}" is a field, and only a method can be overridden`,
        method,
      );
    else if (method === undefined && extendsObject) reportNoMember(c, id, supertype, "method");
    checkImplementation(c, type, id.smIntDef, procedure);
  }
}

/** Checks that `exp` is NIL, or a top-level procedure that can be `method` for the objects of `type`. */
function checkImplementation(
  c: Context,
  type: ObjectSpec,
  method: AS.MethodId | undefined,
  exp: AS.Exp,
): void {
  type.resolver.evaluate(exp);
  const given = unpack(checkValue(c, exp));
  const signature = method?.smTypeSpec;
  if (method === undefined || signature?.kind !== "Procedure") return;
  if (given.kind !== "Procedure" && given.kind !== "Null") {
    c.mismatch(exp, `a procedure for the method "${method.name}"`, given);
    return;
  }
  const value = expectConstant(c, exp, "the procedure for a method");
  if (given.kind !== "Procedure" || typeof value !== "object" || value === null) return;

  const self = given.formals[0];
  if (
    value.kind === "Method" &&
    c.revelations.isSubtype(value.type, type) &&
    value.type.node === type.node
  ) {
    c.error("recursion", exp, `${c.quote(exp)} is defined in terms of itself`);
  } else if (
    self?.kind !== "FValueId" ||
    !(c.incomplete || c.revelations.isSubtype(type, self.smTypeSpec!))
  ) {
    const found =
      self === undefined
        ? "none"
        : self.kind === "FValueId"
          ? c.show(self.smTypeSpec!)
          : "one that is not passed by value";
    const message = `${c.quote(exp)} cannot be a method of ${c.show(type)}: expected a first parameter that takes that type, found ${found}`;
    c.error("signature", exp, message, self);
  } else expectCovered(c, exp, signature, given, 1, method);
}

/** Reports that objects of `type` are not known to have a member with the name of `id`. */
export function reportNoMember(
  c: Context,
  id: AS.UsedId | AS.DefId,
  type: TypeSpec,
  what: string,
): TypeSpec {
  if (id.name === "" || c.incomplete || c.revelations.isDamaged(type)) return c.types.Bad;
  const known = c.revelations.reveal(type);
  const members =
    known.kind === "Object"
      ? [...fieldsAndMethods(known, c.revelations)]
      : known.kind === "Record"
        ? known.fields
        : [];
  const hidden = type.kind === "Opaque" && c.revelations.concrete(type) === undefined;
  const hint = suggest(
    id.name,
    members.map(({ name }) => name),
  );
  return c.error(
    "no-member",
    id,
    `${c.show(type)} has no ${what} "${id.name}"${hidden ? " that is revealed here" : ""}${hint}`,
    type.id,
  );
}
