import type * as AS from "@m3ts/syntax";
import { newTypeActual } from "../M3AST_SM.ts";
import { overflow, type StdOp } from "../M3CBackEnd/index.ts";
import { sameType } from "../sameType.ts";
import {
  baseType,
  bounds,
  cardinality,
  isFloat,
  isInteger,
  isOpenArray,
  isOrdinal,
  isReference,
  unpack,
} from "../typeProperties.ts";
import {
  ArraySpec,
  type FloatSpec,
  type IntegerSpec,
  type ProcedureSpec,
  type TypeSpec,
} from "../TypeSpec.ts";
import { adviseOnArray } from "./advice.ts";
import { checkNew } from "./allocation.ts";
import { expectAssignable, failsWhenRun, isAssignable } from "./assignability.ts";
import { bindActuals } from "./bindings.ts";
import type { Context } from "./Context.ts";
import {
  annotate,
  checkOperand,
  checkTypeOperand,
  checkValue,
  describe,
  expectWritable,
  fold,
  isDesignator,
  isValue,
  poison,
} from "./expressions.ts";
import { isAddress } from "./operators.ts";

/** Checks the arguments of one built-in and annotates the call; a Bad result means an error. */
type Rule = (c: Context, call: AS.Call, name: string, x: AS.Exp, y: AS.Exp, z: AS.Exp) => TypeSpec;

// prettier-ignore
const rules: Readonly<Record<string, Rule>> = {
  ABS: abs, ADR: adr, ADRSIZE: size, BITSIZE: size, BYTESIZE: size, CEILING: toInteger, DEC: step,
  DISPOSE: dispose, FIRST: extent, FLOAT: toFloat, FLOOR: toInteger, INC: step, ISTYPE: narrow,
  LAST: extent, LOOPHOLE: loophole, MAX: extreme, MIN: extreme, NARROW: narrow, NUMBER: extent,
  ORD: ord, ROUND: toInteger, SUBARRAY: subarray, TRUNC: toInteger, TYPECODE: typecode, VAL: val,
};

/** Checks a call of the built-in that has `signature` in the interface of predeclared names. */
export function checkBuiltin(c: Context, call: AS.Call, signature: ProcedureSpec): TypeSpec {
  const name = signature.smDefId!.name;
  let type: TypeSpec = c.types.Bad;
  const keyword = call.actuals.find((actual) => actual.keyword !== undefined)?.keyword;
  if (name === "NEW") type = checkNew(c, call);
  else if (keyword !== undefined)
    c.error("arguments", keyword, `the arguments of ${name} cannot be named`);
  else {
    const binder = {
      head: call.callee,
      whole: call,
      slots: signature.formals,
      resolver: signature.resolver,
      declaration: undefined,
    };
    const args = bindActuals(c, binder, call.actuals, checkOperand);
    if (args !== undefined) {
      type = rules[name]!(c, call, name, args[0]!, args[1]!, args[2]!);
      call.smActuals = args.map((arg) => (arg.smDenotes === "type" ? newTypeActual(arg) : arg));
    }
  }
  if (type.kind !== "Bad") return type;
  for (const { exp } of call.actuals) checkOperand(c, exp);
  return poison(c, call);
}

/** Gives `op(x)` its type, and its value if `x` has one. */
function numeric(
  c: Context,
  call: AS.Call,
  op: StdOp,
  { smExpValue }: AS.Exp,
  type: IntegerSpec | FloatSpec,
): TypeSpec {
  annotate(call, type);
  return smExpValue === undefined
    ? type
    : fold(c, call, c.backEnd.stdUnaryOp(op, smExpValue, type));
}

function abs(c: Context, call: AS.Call, _: string, x: AS.Exp): TypeSpec {
  const type = baseType(checkValue(c, x));
  if (!isInteger(type) && !isFloat(type)) return c.mismatch(x, "a number for ABS", type);
  return numeric(c, call, "ABS", x, type);
}

function toFloat(c: Context, call: AS.Call, _: string, x: AS.Exp, y: AS.Exp): TypeSpec {
  const from = baseType(checkValue(c, x));
  const type = unpack(checkTypeOperand(c, y));
  if (!isInteger(from) && !isFloat(from)) return c.mismatch(x, "a number for FLOAT", from);
  if (!isFloat(type)) return c.mismatch(y, "REAL, LONGREAL or EXTENDED", type);
  return numeric(c, call, "FLOAT", x, type);
}

function toInteger(c: Context, call: AS.Call, name: string, x: AS.Exp, y: AS.Exp): TypeSpec {
  const from = baseType(checkValue(c, x));
  const type = baseType(checkTypeOperand(c, y));
  if (!isFloat(from)) return c.mismatch(x, `a floating-point number for ${name}`, from);
  if (!isInteger(type)) return c.mismatch(y, "INTEGER or LONGINT", type);
  return numeric(c, call, name as StdOp, x, type);
}

function extreme(c: Context, call: AS.Call, name: string, x: AS.Exp, y: AS.Exp): TypeSpec {
  const type = baseType(checkValue(c, x));
  const other = baseType(checkValue(c, y));
  if (!isOrdinal(type) && !isFloat(type))
    return c.mismatch(x, `an ordinal or a floating-point number for ${name}`, type);
  if (!sameType(type, other))
    return c.mismatch(y, `${c.show(type)}, like the first argument of ${name}`, other);
  annotate(call, type);
  if (x.smExpValue === undefined || y.smExpValue === undefined) return type;
  return fold(c, call, c.backEnd.stdBinaryOp(name as "MIN", x.smExpValue, y.smExpValue));
}

function ord(c: Context, call: AS.Call, _: string, x: AS.Exp): TypeSpec {
  const type = baseType(checkValue(c, x));
  if (!isOrdinal(type)) return c.mismatch(x, "an ordinal for ORD", type);
  return annotate(
    call,
    isInteger(type) ? type : c.types.INTEGER,
    "value",
    x.smExpValue === undefined ? undefined : c.backEnd.ord(x.smExpValue),
  );
}

function val(c: Context, call: AS.Call, _: string, x: AS.Exp, y: AS.Exp): TypeSpec {
  const from = baseType(checkValue(c, x));
  const type = checkTypeOperand(c, y);
  const plain = unpack(type);
  if (!isInteger(from)) return c.mismatch(x, "an integer for VAL", from);
  if (!isOrdinal(plain)) return c.mismatch(y, "an ordinal type", type);
  const value =
    x.smExpValue === undefined ? undefined : c.backEnd.convertOrdinal(x.smExpValue, plain);
  if (value === overflow)
    failsWhenRun(
      c,
      call,
      `${c.show(type)} has no member with the ordinal ${x.smExpValue as bigint}`,
    );
  return annotate(call, type, "value", value === overflow ? undefined : value);
}

/** INC and DEC. */
function step(c: Context, call: AS.Call, name: string, x: AS.Exp, y: AS.Exp): TypeSpec {
  const type = baseType(checkValue(c, x));
  const amount = baseType(checkValue(c, y));
  if (isAddress(type)) c.requireUnsafe(call.callee, `${name} of an address`);
  else if (!isOrdinal(type)) return c.mismatch(x, `an ordinal variable for ${name}`, type);
  expectWritable(c, x, `changed by ${name}`);
  const expected = type.kind === "Longint" ? type : c.types.INTEGER;
  if (call.actuals.length > 1 && amount.kind !== expected.kind)
    c.mismatch(y, `${c.show(expected)} for the amount`, amount);
  return annotate(call, c.types.Void);
}

/** Checks an argument that may be a value or a type. */
function valueOrType(c: Context, x: AS.Exp): TypeSpec {
  return x.smDenotes === "type" ? x.smExpTypeSpec! : checkValue(c, x);
}

/** FIRST, LAST and NUMBER. */
function extent(c: Context, call: AS.Call, name: string, x: AS.Exp): TypeSpec {
  const given = unpack(valueOrType(c, x));
  const isType = x.smDenotes === "type";
  const { CARDINAL, INTEGER } = c.types;
  if (isOpenArray(given) && !isType) {
    const array = x.smExpValue;
    const length =
      typeof array === "object" && array?.kind === "Array" ? BigInt(array.length) : undefined;
    if (name === "NUMBER") return annotate(call, CARDINAL, "value", length);
    return annotate(
      call,
      INTEGER,
      "value",
      length === undefined ? undefined : name === "FIRST" ? 0n : length - 1n,
    );
  }
  if (isFloat(given) && isType && name !== "NUMBER") {
    annotate(call, given);
    return fold(c, call, c.backEnd.stdUnaryTypeOp(name as "FIRST", given));
  }

  const range =
    given.kind === "Array"
      ? given.index && bounds(given.index)
      : isType && isOrdinal(given)
        ? given
        : undefined;
  if (range === undefined) {
    const types = name === "NUMBER" ? "an ordinal type" : "an ordinal or floating-point type";
    if (given.kind === "Bad") return given;
    return c.error(
      "type-mismatch",
      x,
      `expected an array, a fixed array type or ${types} for ${name}, found ${isType ? "the" : "a value of"} type ${c.show(given)}${isType ? "" : adviseOnArray(c, given, "Text.Length")}`,
    );
  }
  if (name === "NUMBER") {
    annotate(call, CARDINAL);
    return fold(c, call, c.backEnd.val(cardinality(range), CARDINAL));
  }
  if (range.kind === "Enumeration" && range.smNumElements === 0)
    return c.error("empty-type", x, `an empty enumeration has no ${name} element`);
  return annotate(call, baseType(range), "value", name === "FIRST" ? range.min : range.max);
}

/** BITSIZE, BYTESIZE and ADRSIZE. */
function size(c: Context, call: AS.Call, name: string, x: AS.Exp): TypeSpec {
  const type = valueOrType(c, x);
  if (type.kind === "Bad") return type;
  if (x.smDenotes !== "type" && !isDesignator(x))
    return c.error(
      "wrong-kind",
      x,
      `expected a variable or a type for ${name}, but ${c.quote(x)} is ${describe(x)}`,
    );
  if (x.smDenotes === "type" && isOpenArray(type))
    return c.error("open-array", x, "an open array type has no size");
  annotate(call, c.types.CARDINAL);
  return fold(c, call, c.backEnd.stdUnaryTypeOp(name as "BITSIZE", type));
}

function subarray(c: Context, call: AS.Call, _: string, x: AS.Exp, y: AS.Exp, z: AS.Exp): TypeSpec {
  const array = unpack(checkValue(c, x));
  for (const count of [y, z]) {
    checkValue(c, count);
    expectAssignable(c, count, c.types.CARDINAL, count === y ? '"from"' : '"for"');
  }
  if (array.kind !== "Array") return c.mismatch(x, "an array for SUBARRAY", array);
  const type = array.index === undefined ? array : new ArraySpec(array.element);
  if (type !== array) c.backEnd.bitSizeAndAlign(type);
  return annotate(call, type, x.smDenotes);
}

/** Whether the values of `type` carry the code of the type that they were allocated with. */
export function hasTypecode(c: Context, type: TypeSpec): boolean {
  return isReference(type) && (type.traced || type.kind === "Null" || c.revelations.isObject(type));
}

/** ISTYPE and NARROW. */
function narrow(c: Context, call: AS.Call, name: string, x: AS.Exp, y: AS.Exp): TypeSpec {
  const from = checkValue(c, x);
  const type = checkTypeOperand(c, y);
  if (!hasTypecode(c, unpack(type)))
    return c.mismatch(y, `an object type or a traced reference type for ${name}`, type);
  if (!isAssignable(c, from, type))
    c.mismatch(x, `a reference that can be a ${c.show(type)}`, from);
  return annotate(call, name === "NARROW" ? type : c.types.BOOLEAN);
}

function typecode(c: Context, call: AS.Call, _: string, x: AS.Exp): TypeSpec {
  const type = unpack(valueOrType(c, x));
  if (!hasTypecode(c, type))
    return c.mismatch(x, "an object or a traced reference, or such a type, for TYPECODE", type);
  if (type.kind === "RefAny" && !isValue(x))
    return c.error("type-mismatch", x, "REFANY has no type code");
  return annotate(call, c.types.CARDINAL);
}

function adr(c: Context, call: AS.Call, name: string, x: AS.Exp): TypeSpec {
  checkValue(c, x);
  c.requireUnsafe(call.callee, name);
  if (!isDesignator(x) && x.smExpTypeSpec?.kind !== "Bad")
    c.error("wrong-kind", x, `expected a variable for ADR, but ${c.quote(x)} is ${describe(x)}`);
  return annotate(call, c.types.ADDRESS);
}

function dispose(c: Context, call: AS.Call, name: string, x: AS.Exp): TypeSpec {
  const type = unpack(checkValue(c, x));
  c.requireUnsafe(call.callee, name);
  if (
    !isReference(type) ||
    type.kind === "RefAny" ||
    type.kind === "Address" ||
    type.kind === "Null"
  ) {
    return c.mismatch(x, "a reference type other than REFANY, ADDRESS or NULL for DISPOSE", type);
  }
  expectWritable(c, x, "disposed of");
  return annotate(call, c.types.Void);
}

function loophole(c: Context, call: AS.Call, name: string, x: AS.Exp, y: AS.Exp): TypeSpec {
  const from = checkValue(c, x);
  const type = checkTypeOperand(c, y);
  c.requireUnsafe(call.callee, name);
  if (from.kind !== "Bad" && type.kind !== "Bad" && !c.backEnd.loopholeOK(x, type)) {
    const sized = (each: TypeSpec): string =>
      `${c.show(each)} (${each.smBitsize < 0 ? "open" : `${each.smBitsize} bits`})`;
    c.error("layout", call, `LOOPHOLE cannot take ${sized(from)} as ${sized(type)}`);
  }
  return annotate(call, type, x.smDenotes);
}
