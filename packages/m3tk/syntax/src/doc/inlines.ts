import { type Inline, maxNesting, plainText } from "./markup.ts";
import { Braces, matchAt } from "./scanning.ts";
import { operators, symbols } from "./symbols.ts";
import { tidy } from "./tidy.ts";

/** Stands in a paragraph's text where its author meant the line to end. */
export const hardBreak = "\u2028";

type Face = "emphasis" | "strong" | "code" | "roman";

/** Commands that set the rest of their group in a face, as in `{\em x}`. */
const switches = new Map<string, Face>([
  ...named("em it sl", "emphasis"),
  ...named("bf", "strong"),
  ...named("tt", "code"),
  ...named("rm sf sc", "roman"),
]);

/** Commands that set their argument in a face, as in `\emph{x}`. */
const wrappers = new Map<string, Face>([
  ...named("emph textit textsl mathit ref", "emphasis"),
  ...named("textbf mathbf", "strong"),
  ...named("texttt mathtt interface file extension", "code"),
  ...named("hbox mbox vcenter text textrm mathrm underline", "roman"),
]);

/** Commands that matter only on paper; the second kind has an argument. */
const spacing =
  /^(?:(?:small|med|big)skip|noindent|strut|protect|sloppy|(?:line|page)break|newpage|hfill?|brief)$/;
const invisible = /^(?:label|pageref|[vh]space|psfig)$/;

const ordinary = /[^"`'\\{$~\-\u2028h]+/y;
const ordinaryInFormula = /[\d.,;:!?()[\]|/ ]+/y;
const quotedCode = /"(?:([^\s"][^"]{0,499}|\s(?:[^"]{0,40}\s)?)")/y;
const backquotedCode = /`([^\s`'][^`]{0,199})`(?![\w`])|`([^\s`']{1,80})'(?![\w'])/y;
const displayedFormula = /\$\$[^$]{1,500}\$\$/y;
/** Not the dollar of `$Id:`, nor one that stands alone. */
const formulaOpener = /\$(?![A-Z]\w+[:$]|[\s$])/y;
const longestFormula = 500;
const url = /https?:\/\/[^\s<>"'`{}\\\u2028]*[^\s<>"'`{}\\\u2028.,;:!?)\]]/y;
const command = /\\(?:([A-Za-z]+)\*?|[^A-Za-z])/y;

function named(names: string, face: Face): [string, Face][] {
  return names.split(" ").map((name) => [name, face]);
}

/** Where a stretch of text stands: TeX's braces only group inside TeX's own constructs. */
type Mode = "prose" | "argument" | "formula";

/**
 * Reads the text of one paragraph, and adds the terms of its `\index` commands to `indexTerms`.
 * Whatever is not recognised as markup stays as it was written.
 */
export function parseInlines(text: string, indexTerms: string[], mode: Mode = "prose"): Inline[] {
  const flowed = text.replace(/[ \n]+/g, " ").replace(/,? \(?(?:on )?page~\\pageref\{\w*\}/g, "");
  return tidy(new InlineParser(flowed, indexTerms).parse(0, flowed.length, mode));
}

class InlineParser {
  readonly #text: string;
  readonly #braces: Braces;
  readonly #indexTerms: string[];
  #at = 0;
  #end = 0;
  #depth = 0;

  constructor(text: string, indexTerms: string[]) {
    this.#text = text;
    this.#braces = new Braces(text);
    this.#indexTerms = indexTerms;
  }

  /** Reads the text from `start` to `end`, and leaves the position at `end`. */
  parse(start: number, end: number, mode: Mode): Inline[] {
    const outerEnd = this.#end;
    const parts: Inline[] = [];
    [this.#at, this.#end] = [start, end];
    this.#depth++;
    while (this.#at < end) {
      const next = this.#depth > maxNesting ? this.#take(end - this.#at) : this.#next(mode);
      if (typeof next === "string") parts.push({ kind: "text", text: next });
      else for (const part of next) parts.push(part);
    }
    this.#depth--;
    [this.#at, this.#end] = [end, outerEnd];
    return parts;
  }

  #next(mode: Mode): string | Inline[] {
    const char = this.#text[this.#at]!;
    if (char === "\\") return this.#command(mode);
    if (char === "{" && (mode !== "prose" || this.#opensSwitch())) {
      return this.#group(mode === "prose" ? "argument" : mode) ?? this.#take(1);
    }
    if (char === '"') return this.#quoted();
    return mode === "formula" ? this.#formulaPart(char) : this.#prosePart(char);
  }

  #prosePart(char: string): string | Inline[] {
    const before = this.#text[this.#at - 1] ?? " ";
    const start = this.#at;
    switch (char) {
      case hardBreak:
        this.#at++;
        return [{ kind: "break" }];
      case "`": {
        if (this.#match(/``/y)) return "“";
        const code = this.#match(backquotedCode);
        return code ? [{ kind: "code", text: code[1] ?? code[2]! }] : this.#take(1);
      }
      case "'":
        if (this.#match(/'(?:[^\\']|\\.{1,3})'(?!\w)/y) && !/[\w"]/.test(before)) {
          return [{ kind: "code", text: this.#text.slice(start, this.#at) }];
        }
        this.#at = start;
        if (before !== " " && this.#match(/''/y)) return "”";
        if (/[\w"}]/.test(before) && this.#match(/'(?=[a-z])/y)) return "’";
        return / [a-z]+s$/.test(this.#text.slice(Math.max(0, start - 20), start)) &&
          this.#match(/'(?= [a-z])/y)
          ? "’"
          : this.#take(1);
      case "$":
        return this.#formula() ?? this.#take(1);
      case "~":
        return /[\w.,"]/.test(before) && this.#match(/~(?=[\w\\"$])/y) ? "\u00a0" : this.#take(1);
      case "-": {
        const dashes = this.#match(/-+/y)?.[0] ?? this.#take(1);
        const around = before + (this.#text[this.#at] ?? " ");
        if (dashes === "---" && !/[<>]/.test(around)) return "—";
        return dashes === "--" && /^(?:[\w"]{2}| {2})$/.test(around) ? "–" : dashes;
      }
      default: {
        const address = char === "h" && !/\w/.test(before) ? this.#match(url) : null;
        if (address) return [{ kind: "url", text: address[0] }];
        return this.#take(matchAt(ordinary, this.#text, start)?.[0].length ?? 1);
      }
    }
  }

  /** The formula that opens here, if one does. A dollar inside a group of it does not close it. */
  #formula(): Inline[] | undefined {
    const start = this.#at;
    const fence = this.#match(displayedFormula) ? 2 : 1;
    const end = fence === 2 ? this.#at : this.#endOfFormula();
    if (end === undefined) return undefined;
    const parts = tidy(this.parse(start + fence, end - fence, "formula"));
    this.#at = end;
    return parts;
  }

  #endOfFormula(): number | undefined {
    const text = this.#text;
    if (matchAt(formulaOpener, text, this.#at) === null) return undefined;
    const limit = Math.min(this.#end, this.#at + longestFormula);
    for (let at = this.#at + 1; at < limit; at = (this.#braces.closerOf(at) ?? at) + 1) {
      if (text[at] === "$") return matchAt(/(?<!\s)\$(?!\w)/y, text, at) ? at + 1 : undefined;
    }
    return undefined;
  }

  #formulaPart(char: string): string | Inline[] {
    if (char === "^" || char === "_") {
      this.#at++;
      if (this.#at >= this.#end) return char;
      const content = this.#group("formula") ?? this.#atom();
      return [{ kind: char === "^" ? "superscript" : "subscript", content: tidy(content) }];
    }
    const letters = this.#match(/[A-Za-z]+/y);
    if (letters) return styled("emphasis", [{ kind: "text", text: letters[0] }]);
    const text = this.#take(matchAt(ordinaryInFormula, this.#text, this.#at)?.[0].length ?? 1);
    return /^[=<>+]$/.test(text) ? ` ${text} ` : text === "-" ? "−" : text === "~" ? " " : text;
  }

  /** The one character or command that a `^` or `_` applies to. */
  #atom(): Inline[] {
    const length = matchAt(command, this.#text, this.#at)?.[0].length ?? 1;
    return this.parse(this.#at, Math.min(this.#at + length, this.#end), "formula");
  }

  #quoted(): string | Inline[] {
    const literal = this.#match(/""(?!")/y)?.[0];
    const text = literal ?? this.#match(quotedCode)?.[1];
    if (text === undefined) return this.#take(1);
    return [{ kind: "code", text: text.replace(/(?<=[^\s/])~(?=[^\s=])|\u2028 ?/g, " ") }];
  }

  #command(mode: Mode): string | Inline[] {
    const [written, name] = this.#match(command) ?? [this.#take(1)];
    if (name === undefined) return this.#escape(written, mode);

    const symbol = symbols.get(name) ?? operators.get(name);
    // In `C:\temp\log`, nothing is a command.
    const inWord =
      mode === "prose" && /[\w:]/.test(this.#text[this.#at - written.length - 1] ?? "");
    if (symbol !== undefined && (!inWord || name.endsWith("dots"))) {
      return mode === "formula" && operators.has(name) ? ` ${symbol} ` : symbol;
    }
    if (spacing.test(name) || (mode === "formula" && /^(?:left|right)$/.test(name))) return "";
    const face = switches.get(name);
    if (face !== undefined && mode !== "prose" && this.#text[this.#at] !== "{") {
      this.#match(/\s/y);
      return styled(face, this.parse(this.#at, this.#end, "argument"));
    }
    return this.#commandWithArguments(name) ?? written;
  }

  #commandWithArguments(name: string): string | Inline[] | undefined {
    if (name === "char") {
      const code = this.#match(/'([0-3]?[0-7]{1,2}) ?|(\d{1,3}) ?/y);
      return code
        ? String.fromCharCode(code[1] ? parseInt(code[1], 8) : Number(code[2]))
        : undefined;
    }
    if (name === "verb") {
      const text = this.#match(/([^\w\s])(.{0,500}?)\1/y)?.[2];
      return text === undefined ? undefined : [{ kind: "code", text }];
    }
    if (name === "quad" || name === "qquad") return "\u2003";

    if (name === "def")
      return this.#match(/\\\w+(?=\{)/y) && this.#group("argument") ? "" : undefined;
    const pages = name === "cite" ? this.#match(/\[([^\]]{0,80})\](?=\{)/y)?.[1] : undefined;

    const face = wrappers.get(name) ?? switches.get(name);
    const known = /^(?:(?:tt|ttm)?index|cite|type|frac|sqrt|footnote)$/.test(name);
    if (face === undefined && !known && !invisible.test(name)) return undefined;
    const mode = name === "frac" || name === "sqrt" ? "formula" : "argument";
    const first = this.#group(mode) ?? (name === "hbox" ? [] : undefined);
    if (first === undefined) return undefined;
    if (face !== undefined) return styled(face, first);

    switch (name) {
      case "cite":
        return `[${plainText(first)}${pages ? `, ${pages}` : ""}]`;
      case "footnote":
        return [{ kind: "text", text: " (" }, ...first, { kind: "text", text: ")" }];
      case "sqrt":
        return [{ kind: "text", text: "√" }, ...operand(first)];
      case "frac":
        return [
          ...operand(first),
          { kind: "text", text: "/" },
          ...operand(this.#group(mode) ?? []),
        ];
      case "type": {
        const member = this.#group(mode);
        return [{ kind: "code", text: plainText(first) + (member ? `.${plainText(member)}` : "") }];
      }
      default:
        if (name.endsWith("index")) {
          if (name === "ttmindex") this.#group(mode);
          // makeindex writes `sort key@entry`, and `entry!subentry`.
          const entries = plainText(first).split("!");
          this.#indexTerms.push(entries.map((entry) => entry.split("@").at(-1)!.trim()).join(", "));
        }
        return "";
    }
  }

  /** A backslash and the character after it, which is not a letter. */
  #escape(written: string, mode: Mode): string | Inline[] {
    const char = written.slice(1);
    if (/[&%$#_{}]/.test(char)) return char;
    const endsWord = /[^ ]/.test(this.#text[this.#at - 3] ?? " ");
    if (char === " " && (mode !== "prose" || endsWord)) return " ";
    if (char === "\\" && (mode !== "prose" || /^ ?$/.test(this.#text[this.#at] ?? ""))) {
      return [{ kind: "break" }];
    }
    if (mode !== "prose" && /[/,;!-]/.test(char)) return /[,;]/.test(char) ? "\u2009" : "";
    return written;
  }

  #opensSwitch(): boolean {
    const name = matchAt(/\{ ?(?:\\protect)?\\([a-z]+)/y, this.#text, this.#at)?.[1];
    return name !== undefined && (switches.has(name) || name === "def");
  }

  /** The group that opens here, if one does. */
  #group(mode: Mode): Inline[] | undefined {
    const close = this.#braces.closerOf(this.#at);
    if (close === undefined || close >= this.#end) return undefined;
    const parts = this.parse(this.#at + 1, close, mode);
    this.#at++;
    return parts;
  }

  #match(pattern: RegExp): RegExpExecArray | null {
    const found = matchAt(pattern, this.#text, this.#at);
    if (found === null || this.#at + found[0].length > this.#end) return null;
    this.#at += found[0].length;
    return found;
  }

  #take(length: number): string {
    const start = this.#at;
    this.#at = Math.min(start + length, this.#end);
    return this.#text.slice(start, this.#at);
  }
}

function styled(face: Face, content: Inline[]): Inline[] {
  if (face === "roman" || content.length === 0) return content;
  if (face !== "code") return [{ kind: face, content }];
  // The typewriter face has no curly quotes or long dashes.
  const typed: Record<string, string> = { "“": "``", "”": "''", "’": "'", "—": "---", "–": "--" };
  const text = plainText(content).replace(/[“”’—–]/g, (char) => typed[char]!);
  return text.trim() === "" ? [] : [{ kind: "code", text: text.trim() }];
}

/** `content`, in parentheses unless it is a single term. */
function operand(content: Inline[]): Inline[] {
  if (/^[\p{L}\d.]*$/u.test(plainText(content))) return content;
  return [{ kind: "text", text: "(" }, ...content, { kind: "text", text: ")" }];
}
