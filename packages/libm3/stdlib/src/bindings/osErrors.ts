// Turning what a System throws into OSError.E.

import { type Program, Raised } from "@m3ts/m3core/runtime";
import { codeOf } from "../system/errors.ts";

/** Makes an `OSError.Code`, which only Modula-3 can allocate. */
export type MakeCode = (name: string, phrase: string) => unknown;

export const codeMaker = (): { make?: MakeCode } => ({});

/** Returns the result of `request`, or raises `OSError.E` for its failure. */
export function attempt<Result>(program: Program, request: () => Result): Result {
  try {
    return request();
  } catch (error) {
    const code = codeOf(error);
    if (code === undefined) throw error;
    const phrase = /: ([^,]*)/.exec((error as Error).message)?.[1] ?? code;
    throw new Raised("OSError.E", program.state(codeMaker).make?.(code, phrase));
  }
}
