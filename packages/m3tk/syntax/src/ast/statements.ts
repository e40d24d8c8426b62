import type { Decl } from "./declarations.ts";
import type { Call, Exp, Range } from "./expressions.ts";
import type { ForId, HandlerId, QualUsedId, TcaseId, WithId } from "./identifiers.ts";
import type { Span } from "./Node.ts";
import type { M3Type } from "./types.ts";

/** `decls BEGIN body END`. */
export interface Block extends Span {
  /** Tells the node's type. */
  readonly kind: "Block";
  /** The declarations, each on its own, in order. */
  readonly decls: readonly Decl[];
  /** The statements. */
  readonly body: readonly Stm[];
}

/** `target := value`. */
export interface AssignSt extends Span {
  /** Tells the node's type. */
  readonly kind: "AssignSt";
  /** The variable. */
  readonly target: Exp;
  /** Its new value. */
  readonly value: Exp;
}

/** A call, as a statement. */
export interface CallSt extends Span {
  /** Tells the node's type. */
  readonly kind: "CallSt";
  /** The call. */
  readonly call: Call;
}

/** `CASE exp OF cases ELSE ... END`. */
export interface CaseSt extends Span {
  /** Tells the node's type. */
  readonly kind: "CaseSt";
  /** The value that selects an arm. */
  readonly exp: Exp;
  /** The arms. */
  readonly cases: readonly Case[];
  /** The `ELSE` part. */
  readonly else: ElseStm | undefined;
}

/** `labels => body`, in a `CASE` statement. */
export interface Case extends Span {
  /** Tells the node's type. */
  readonly kind: "Case";
  /** The values that select it. */
  readonly labels: readonly (Exp | Range)[];
  /** The statements. */
  readonly body: readonly Stm[];
}

/** `ELSE body`. */
export interface ElseStm extends Span {
  /** Tells the node's type. */
  readonly kind: "ElseStm";
  /** The statements. */
  readonly body: readonly Stm[];
}

/** `EXIT`. */
export interface ExitSt extends Span {
  /** Tells the node's type. */
  readonly kind: "ExitSt";
}

/** `EVAL exp`. */
export interface EvalSt extends Span {
  /** Tells the node's type. */
  readonly kind: "EvalSt";
  /** The expression whose value is dropped. */
  readonly exp: Exp;
}

/** `FOR id := from TO to BY by DO body END`. */
export interface ForSt extends Span {
  /** Tells the node's type. */
  readonly kind: "ForSt";
  /** The control variable. */
  readonly id: ForId;
  /** Its first value. */
  readonly from: Exp;
  /** Its limit. */
  readonly to: Exp;
  /** Its step. */
  readonly by: Exp | undefined;
  /** The statements. */
  readonly body: readonly Stm[];
}

/** `IF exp THEN body elsifs ELSE ... END`. */
export interface IfSt extends Span {
  /** Tells the node's type. */
  readonly kind: "IfSt";
  /** The condition. */
  readonly exp: Exp;
  /** The statements for when it holds. */
  readonly body: readonly Stm[];
  /** The `ELSIF` parts. */
  readonly elsifs: readonly Elsif[];
  /** The `ELSE` part. */
  readonly else: ElseStm | undefined;
}

/** `ELSIF exp THEN body`. */
export interface Elsif extends Span {
  /** Tells the node's type. */
  readonly kind: "Elsif";
  /** The condition. */
  readonly exp: Exp;
  /** The statements for when it holds. */
  readonly body: readonly Stm[];
}

/** `LOCK exp DO body END`. */
export interface LockSt extends Span {
  /** Tells the node's type. */
  readonly kind: "LockSt";
  /** The mutex. */
  readonly exp: Exp;
  /** The statements. */
  readonly body: readonly Stm[];
}

/** `LOOP body END`. */
export interface LoopSt extends Span {
  /** Tells the node's type. */
  readonly kind: "LoopSt";
  /** The statements. */
  readonly body: readonly Stm[];
}

/** `RAISE exception(exp)`. */
export interface RaiseSt extends Span {
  /** Tells the node's type. */
  readonly kind: "RaiseSt";
  /** The exception. */
  readonly exception: QualUsedId;
  /** Its argument. */
  readonly exp: Exp | undefined;
}

/** `REPEAT body UNTIL exp`. */
export interface RepeatSt extends Span {
  /** Tells the node's type. */
  readonly kind: "RepeatSt";
  /** The statements. */
  readonly body: readonly Stm[];
  /** The condition that ends the loop. */
  readonly exp: Exp;
}

/** `RETURN exp`. */
export interface ReturnSt extends Span {
  /** Tells the node's type. */
  readonly kind: "ReturnSt";
  /** The result. */
  readonly exp: Exp | undefined;
}

/** `TRY body tail END`. */
export interface TrySt extends Span {
  /** Tells the node's type. */
  readonly kind: "TrySt";
  /** The statements that are guarded. */
  readonly body: readonly Stm[];
  /** What follows them. */
  readonly tail: TryExcept | TryFinally;
}

/** `EXCEPT handlers ELSE ...`. */
export interface TryExcept extends Span {
  /** Tells the node's type. */
  readonly kind: "TryExcept";
  /** The handlers. */
  readonly handlers: readonly Handler[];
  /** The handler for all other exceptions. */
  readonly else: ElseStm | undefined;
}

/** `FINALLY body`. */
export interface TryFinally extends Span {
  /** Tells the node's type. */
  readonly kind: "TryFinally";
  /** The statements. */
  readonly body: readonly Stm[];
}

/** `exceptions (id) => body`. */
export interface Handler extends Span {
  /** Tells the node's type. */
  readonly kind: "Handler";
  /** The exceptions that it handles. */
  readonly exceptions: readonly QualUsedId[];
  /** The variable that holds the exception's argument. */
  readonly id: HandlerId | undefined;
  /** The statements. */
  readonly body: readonly Stm[];
}

/** `TYPECASE exp OF cases ELSE ... END`. */
export interface TypecaseSt extends Span {
  /** Tells the node's type. */
  readonly kind: "TypecaseSt";
  /** The reference whose type selects an arm. */
  readonly exp: Exp;
  /** The arms. */
  readonly cases: readonly Tcase[];
  /** The `ELSE` part. */
  readonly else: ElseStm | undefined;
}

/** `types (id) => body`, in a `TYPECASE` statement. */
export interface Tcase extends Span {
  /** Tells the node's type. */
  readonly kind: "Tcase";
  /** The types that select it. */
  readonly types: readonly M3Type[];
  /** The variable that holds the reference. */
  readonly id: TcaseId | undefined;
  /** The statements. */
  readonly body: readonly Stm[];
}

/** `WHILE exp DO body END`. */
export interface WhileSt extends Span {
  /** Tells the node's type. */
  readonly kind: "WhileSt";
  /** The condition. */
  readonly exp: Exp;
  /** The statements. */
  readonly body: readonly Stm[];
}

/** `WITH bindings DO body END`. */
export interface WithSt extends Span {
  /** Tells the node's type. */
  readonly kind: "WithSt";
  /** The bindings; each sees those before it. */
  readonly bindings: readonly Binding[];
  /** The statements. */
  readonly body: readonly Stm[];
}

/** `id = exp`, in a `WITH` statement. */
export interface Binding extends Span {
  /** Tells the node's type. */
  readonly kind: "Binding";
  /** The name. */
  readonly id: WithId;
  /** The variable or value that it stands for. */
  readonly exp: Exp;
}

/** `<* ASSERT exp, message *>`. */
export interface AssertSt extends Span {
  /** Tells the node's type. */
  readonly kind: "AssertSt";
  /** The condition. */
  readonly exp: Exp;
  /** The text to report if it fails. */
  readonly message: Exp | undefined;
}

/** `<* DEBUG exp WITH texts *>`. */
export interface DebugSt extends Span {
  /** Tells the node's type. */
  readonly kind: "DebugSt";
  /** The condition, if there is one. */
  readonly exp: Exp | undefined;
  /** What to print if it holds. */
  readonly texts: readonly Exp[];
}

/** An expression that stands where a statement should, as half-typed code has. */
export interface BadStm extends Span {
  /** Tells the node's type. */
  readonly kind: "BadStm";
  /** The expression. */
  readonly exp: Exp;
}

/** A statement. */
export type Stm =
  | Block
  | AssignSt
  | CallSt
  | CaseSt
  | ExitSt
  | EvalSt
  | ForSt
  | IfSt
  | LockSt
  | LoopSt
  | RaiseSt
  | RepeatSt
  | ReturnSt
  | TrySt
  | TypecaseSt
  | WhileSt
  | WithSt
  | AssertSt
  | DebugSt
  | BadStm;
