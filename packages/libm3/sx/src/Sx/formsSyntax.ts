import * as Atom from "../Atom.ts";
import { ReadError } from "./errors.ts";
import type { Position } from "./Positions.ts";
import type { Reader } from "./Reader.ts";
import { Syntax } from "./Syntax.ts";
import { isBlank } from "./tokens.ts";
import type { List } from "./values.ts";

/** The heads of the lists that the macros of `formsSyntax` make. */
export const formsAtoms: Readonly<
  Record<"name" | "value" | "quote" | "backquote" | "comma" | "commaAtsign", Atom.T>
> = {
  name: /* @__PURE__ */ Atom.fromText("Name"),
  value: /* @__PURE__ */ Atom.fromText("Value"),
  // The spaces keep these apart from the names that a form's author can choose.
  quote: /* @__PURE__ */ Atom.fromText(" quote "),
  backquote: /* @__PURE__ */ Atom.fromText(" backquote "),
  comma: /* @__PURE__ */ Atom.fromText(" comma "),
  commaAtsign: /* @__PURE__ */ Atom.fromText(" comma-atsign "),
};

/**
 * A new syntax with the macros of FormsVBT's `.fv` files. `%x` is `(Name x)`, and `=x` is
 * `(Value x)`. A quote, a backquote, and inside that `,` and `,@`, likewise make a list of one of
 * `formsAtoms` and the next expression. `#| |#` is a comment, and nests.
 */
export function formsSyntax(): Syntax {
  let backquotes = 0;
  const nested = (reader: Reader, head: Atom.T, change: number): List => {
    backquotes += change;
    try {
      return wrapNext(reader, head);
    } finally {
      backquotes -= change;
    }
  };
  return new Syntax()
    .setReadMacro("%", (reader) => wrapNext(reader, formsAtoms.name))
    .setReadMacro("=", (reader) =>
      isBlank(reader.peekChar() ?? " ") ? [Atom.fromText("=")] : wrapNext(reader, formsAtoms.value),
    )
    .setReadMacro("'", (reader) => wrapNext(reader, formsAtoms.quote))
    .setReadMacro("`", (reader) => nested(reader, formsAtoms.backquote, 1))
    .setReadMacro(",", (reader, start) => {
      if (backquotes === 0) throw new ReadError("a comma must be inside a backquote", start);
      if (reader.peekChar() !== "@") return nested(reader, formsAtoms.comma, -1);
      reader.getChar();
      return nested(reader, formsAtoms.commaAtsign, -1);
    })
    .setReadMacro("#", skipComment);
}

function wrapNext(reader: Reader, head: Atom.T): List {
  return [[head, reader.read()]];
}

function skipComment(reader: Reader, start: Position): List {
  if (reader.getChar() !== "|") throw new ReadError("# must begin a #| comment |#", start);
  for (let depth = 1; depth > 0;) {
    const pair = reader.getChar() + reader.peekChar();
    if (pair !== "#|" && pair !== "|#") continue;
    reader.getChar();
    depth += pair === "#|" ? 1 : -1;
  }
  return [];
}
