/** A JavaScript expression, and whether it binds as tightly as a name or a call does. */
export interface Code {
  readonly text: string;
  readonly tight: boolean;
}

export function tight(text: string): Code {
  return { text, tight: true };
}

export function loose(text: string): Code {
  return { text, tight: false };
}

/** The text of `code`, fit to stand beside any operator. */
export function operand(code: Code): string {
  return code.tight ? code.text : `(${code.text})`;
}

/** `result`, evaluated after `steps`. */
export function after(steps: readonly string[], result: Code): Code {
  return steps.length === 0 ? result : tight(`(${[...steps, result.text].join(", ")})`);
}

/** Whether `text` is a name or a number, which costs nothing to repeat. */
export function isAtom(text: string): boolean {
  return /^[\w$]+$/.test(text);
}
