// The intermediate form. It is JavaScript in all but what depends on the whole program or on the
// flow of values: which variables need a box, which procedures can wait, which checks can fail and
// which integers can outgrow a `number`. Operands are always evaluated in the order of their fields.

import type { CheckedUnit } from "@m3ts/sem";
import type { IntegerOp, Range } from "./Range.ts";

/** A variable that holds one JavaScript value. */
export class Variable {
  /** Empty for a temporary, which lives within one statement. */
  name: string;
  /** What its type allows, if it is ordinal. */
  readonly range: Range | undefined;
  /** The procedure that declares it; none for a global. */
  owner: Procedure | undefined;
  readonly users: Set<Procedure> = new Set();
  /** Whether it keeps its first value. */
  constant = false;
  /** Whether it is passed as a VAR parameter. */
  aliased = false;
  /** Whether it is passed as a READONLY parameter. */
  lent = false;

  constructor(name: string, owner: Procedure | undefined, range?: Range) {
    this.name = name;
    this.owner = owner;
    this.range = range;
  }

  /** Whether a call may read or change it behind its owner's back. */
  get shared(): boolean {
    return this.owner === undefined || this.users.size > (this.users.has(this.owner) ? 1 : 0);
  }

  /** Whether it lives in an array of one element, so that a callee can be pointed at it. */
  get boxed(): boolean {
    return this.aliased || (this.lent && this.shared);
  }
}

/** A procedure, or the body of a module. */
export class Procedure {
  /** Its name in JavaScript. */
  readonly name: string;
  /** Its name in a stack trace. */
  readonly title: string;
  readonly unit: CheckedUnit;
  /** Zero if it has no source of its own. */
  readonly line: number;
  parameters: Variable[] = [];
  body: Statement[] = [];
  /** The procedures that it calls, and the sets of them that it calls indirectly. */
  readonly callees: Set<Procedure | Dispatch> = new Set();
  /** Whether it is nested, and used as a value, which may then not be assigned. */
  passedLocally = false;
  /** Whether it, or later anything that it calls, may change a variable that it does not own. */
  hasEffects = false;
  /** Whether it can wait for another thread, and so is a generator. */
  blocks = false;

  constructor(name: string, title: string, unit: CheckedUnit, line: number) {
    this.name = name;
    this.title = title;
    this.unit = unit;
    this.line = line;
  }
}

/** What an indirect call may reach: the bodies of one method, or the values of one signature. */
export class Dispatch {
  readonly callees: Set<Procedure> = new Set();
  /** Whether one of them may be NIL. */
  hasNil = false;
  blocks = false;
}

/** Where a scalar is kept. */
export type Place =
  | { readonly kind: "variable"; readonly variable: Variable }
  | { readonly kind: "member"; readonly holder: Expr; readonly key: Expr | string };

export type Comparison = "===" | "!==" | "<" | "<=" | ">" | ">=";

/** JavaScript that raises a runtime error. */
export type Fault = string;

type Operation =
  /** A literal, or the name of something that never changes. */
  | { readonly kind: "literal"; readonly text: string }
  | { readonly kind: "load"; readonly place: Place }
  /** Gives a temporary its one value, which is also the result. */
  | { readonly kind: "define"; readonly variable: Variable; readonly value: Expr }
  | { readonly kind: "sequence"; readonly operands: readonly Expr[] }
  /** `parts` with `operands` between them. It must evaluate each once, in order. */
  | { readonly kind: "js"; readonly parts: readonly string[]; readonly operands: readonly Expr[] }
  /** The divisor of a `div` or `mod` is not zero. */
  | { readonly kind: "integer"; readonly op: IntegerOp; readonly left: Expr; readonly right: Expr }
  | { readonly kind: "compare"; readonly op: Comparison; readonly left: Expr; readonly right: Expr }
  | { readonly kind: "not"; readonly value: Expr }
  | { readonly kind: "and" | "or"; readonly operands: readonly Expr[] }
  | { readonly kind: "choose"; readonly test: Expr; readonly yes: Expr; readonly no: Expr }
  /** `value`, if it is in `bounds` and below `limit`, which is free to evaluate. */
  | {
      readonly kind: "inRange";
      readonly value: Expr;
      readonly bounds: Range;
      readonly limit: Expr | undefined;
      readonly fault: Fault;
    }
  /** `value`, unless it is NIL, or zero. With a `dispatch`, it can be NIL only if that can. */
  | {
      readonly kind: "notNil" | "notZero";
      readonly value: Expr;
      readonly fault: Fault;
      readonly dispatch?: Dispatch;
    }
  | { readonly kind: "call"; readonly callee: Procedure; readonly operands: readonly Expr[] }
  /** Calls the first operand with the rest. */
  | { readonly kind: "dispatch"; readonly among: Dispatch; readonly operands: readonly Expr[] }
  /** An operation of the scheduler, which says whether to give way to another thread. */
  | { readonly kind: "suspend"; readonly value: Expr }
  /** Two arguments, the holder and the key, that let a callee reach a variable. */
  | { readonly kind: "address"; readonly variable: Variable };

export type Expr = Operation & {
  /** There for every ordinal but a BOOLEAN. */
  readonly range?: Range | undefined;
  /** Whether evaluating it may run any code. */
  readonly calls?: boolean;
  /** Whether it is a reference that is known not to be NIL. */
  readonly present?: boolean;
};

export interface Arm {
  readonly line: number;
  readonly test: Expr;
  readonly body: readonly Statement[];
}

export interface SwitchArm {
  readonly labels: readonly Range[];
  readonly body: readonly Statement[];
}

/** Identifies a loop or a block to the statements that leave it. */
export interface Label {
  used: boolean;
}

type Action =
  | { readonly kind: "declare"; readonly variable: Variable; readonly value: Expr }
  | { readonly kind: "procedure"; readonly procedure: Procedure }
  /** Replaces a parameter by `copy` of it, if `written` or if the original may change. */
  | {
      readonly kind: "own";
      readonly written: boolean;
      readonly copy: readonly Statement[];
    }
  | { readonly kind: "store"; readonly place: Place; readonly value: Expr }
  | { readonly kind: "evaluate"; readonly value: Expr }
  /** Evaluates a `value` that never returns. */
  | { readonly kind: "fail"; readonly value: Expr }
  | { readonly kind: "return"; readonly value: Expr | undefined }
  | { readonly kind: "exit"; readonly label: Label }
  | { readonly kind: "block"; readonly label?: Label; readonly body: readonly Statement[] }
  | { readonly kind: "if"; readonly arms: readonly Arm[]; readonly otherwise: readonly Statement[] }
  | {
      readonly kind: "switch";
      readonly value: Expr;
      readonly arms: readonly SwitchArm[];
      readonly otherwise: readonly Statement[];
    }
  /** Runs `body` while `test` holds. */
  | {
      readonly kind: "loop";
      readonly label: Label;
      readonly test: Expr | undefined;
      readonly body: readonly Statement[];
    }
  | {
      readonly kind: "for";
      readonly label: Label;
      readonly variable: Variable;
      readonly from: Expr;
      readonly to: Expr;
      readonly by: Expr;
      /** The values that the variable can have at the end of the body, once they are known. */
      readonly reach?: Range;
      readonly body: readonly Statement[];
    }
  /** Runs `body` within the exception frame of that name. */
  | { readonly kind: "frame"; readonly frame: string; readonly body: readonly Statement[] }
  | {
      readonly kind: "catch";
      readonly body: readonly Statement[];
      readonly caught: Variable;
      readonly arms: readonly Arm[];
    }
  | {
      readonly kind: "finally";
      readonly body: readonly Statement[];
      readonly cleanup: readonly Statement[];
    };

export type Statement = Action & { readonly line: number };

/** The statement or expression of one kind. */
export type Of<Kind extends string, Node = Statement | Expr> = Node extends { kind: infer Kinds }
  ? Kind extends Kinds
    ? Node
    : never
  : never;
