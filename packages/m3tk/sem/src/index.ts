export { type Checked, CheckedUnit, locate, type UnitKind } from "./CheckedUnit.ts";
export { Checker, type CheckerOptions, type Host } from "./Checker.ts";
export { checkProgram, type ProgramOptions } from "./checkProgram.ts";
export type {
  ArrayValue,
  ExpValue,
  MethodValue,
  ProcedureValue,
  RecordValue,
  SetValue,
} from "./ExpValue.ts";
export { sameValue } from "./ExpValue.ts";
export * as M3AST_SM from "./M3AST_SM.ts";
export * as M3ASTNext from "./M3ASTNext.ts";
export * as M3CBackEnd from "./M3CBackEnd/index.ts";
export { type Change, M3CScope, type Reporter } from "./M3CScope.ts";
export { Revelations } from "./Revelations.ts";
export { covers, sameType } from "./sameType.ts";
export { Scope } from "./Scope.ts";
export type { StandardTypes } from "./standard.ts";
export { typeToText, valueToText } from "./toText.ts";
export { baseType, isEmpty, isOrdinal, isReference, isTraced, unpack } from "./typeProperties.ts";
export type * from "./TypeSpec.ts";
