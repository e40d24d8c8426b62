import { charactersPerStep } from "../limits.ts";
import type { Machine } from "../Machine.ts";
import {
  builtin,
  Fault,
  flatten,
  onTexts,
  toInteger,
  toText,
  type Builtin,
  type Builtins,
} from "../values.ts";

/** Procedures on strings. One whose result can be far longer than its arguments pays as it goes. */
export function textBuiltins(machine: Machine): Builtins {
  const paid = (text: string): string => {
    machine.charge(text.length / charactersPerStep);
    return text;
  };
  const affix = (combine: (element: string, affix: string) => string): Builtin =>
    builtin(2, ([list, added]) =>
      flatten(list!).map((element) => paid(combine(toText(element), toText(added!)))),
    );

  return {
    format: builtin(undefined, (args) => format(args.map(toText), machine)),
    escape: onTexts((text) => text.replaceAll("\\", "\\\\")),
    encode: onTexts((text) => JSON.stringify(text)),
    decode: onTexts(decode),
    split: onTexts((text, separators) => text.split(anyOf(separators)).filter(Boolean)),
    sub: builtin(3, ([text, offset, length]) => {
      const start = Math.max(toInteger(offset!), 0);
      return toText(text!).slice(start, start + Math.max(toInteger(length!), 0));
    }),
    skipl: onTexts((text) => text.trimStart()),
    skipr: onTexts((text) => text.trimEnd()),
    compress: onTexts((text) => text.trim()),
    squeeze: onTexts((text) => text.replace(/\n{3,}/g, "\n\n")),
    pos: onTexts((text, part) => text.indexOf(part)),
    tcontains: onTexts((text, part) => text.includes(part)),
    bool: onTexts((text) => /^(?:true|t|yes|y|on|1)$/i.test(text.trim())),
    subst_chars: onTexts((text, from, to) => {
      const [keys, values] = [Array.from(from), Array.from(to)];
      if (keys.length !== values.length)
        throw new Fault("subst_chars needs as many new characters as old ones");
      const replacements = new Map(keys.map((key, i) => [key, values[i]!]));
      return text.replace(anyOf(from), (character) => replacements.get(character)!);
    }),
    del_chars: onTexts((text, characters) => text.replace(anyOf(characters), "")),
    subst: onTexts((text, from, to, times) => {
      let left = toInteger(times);
      return from === "" ? text : text.replaceAll(from, () => (left-- > 0 ? paid(to) : from));
    }),
    subst_env: onTexts((text) =>
      text.replace(/\$(?:\{(\w+)\}|(\w+))/g, (_, braced?: string, bare?: string) =>
        paid(machine.sandbox.getVariable(braced ?? bare!)),
      ),
    ),
    add_prefix: affix((element, prefix) => prefix + element),
    add_suffix: affix((element, suffix) => element + suffix),
  };
}

/** A pattern that matches each of `characters`. */
function anyOf(characters: string): RegExp {
  const escaped = Array.from(
    new Set(characters),
    (each) => `\\u{${each.codePointAt(0)!.toString(16)}}`,
  );
  return new RegExp(`[${escaped.join("")}]`, "gu");
}

/** `%s` takes the next argument. A width pads it on the left, or after `-` on the right. */
function format([pattern = "", ...args]: string[], machine: Machine): string {
  let used = 0;
  const result = pattern.replace(/%(-?)(\d*)s/g, (_, left: string, digits: string) => {
    const [text, width, pad] = [
      args[used++] ?? "",
      Number(digits),
      digits.startsWith("0") ? "0" : " ",
    ];
    machine.charge(width / charactersPerStep);
    return left ? text.padEnd(width, pad) : text.padStart(width, pad);
  });
  if (used !== args.length) throw new Fault(`the format has ${used} %s for ${args.length} values`);
  return result;
}

function decode(literal: string): string {
  try {
    const text: unknown = JSON.parse(literal);
    if (typeof text === "string") return text;
  } catch {
    // Reported below, like any other text that is not a literal.
  }
  throw new Fault("decode needs a quoted string, as encode makes");
}
