import type { Place } from "../Diagnostic.ts";
import { maxNesting } from "./limits.ts";
import { QuakeError } from "./QuakeError.ts";
import { Scanner, type Token } from "./Scanner.ts";
import type { Block, Expression, Modifiers, Operator, Statement } from "./tree.ts";

/** The statements of a script. Throws a {@link QuakeError} at the first fault. */
export function parse(text: string, file: string): Block {
  return new Parser(new Scanner(text, file)).script();
}

const statementStarts = new Set([
  "<name>",
  "foreach",
  "if",
  "local",
  "proc",
  "readonly",
  "return",
  ">",
]);
const expressionStarts = new Set(["<name>", "<number>", "<string>", "not", "$", "(", "[", "{"]);

class Parser {
  readonly #scanner: Scanner;
  #token: Token;
  #nesting = 0;

  constructor(scanner: Scanner) {
    this.#scanner = scanner;
    this.#token = scanner.next();
  }

  script(): Block {
    const block = this.#block();
    this.#expect("<end>", "a statement");
    return block;
  }

  #block(): Block {
    return this.#nested(() => {
      const statements: Statement[] = [];
      while (statementStarts.has(this.#token.kind)) statements.push(this.#statement());
      return statements;
    });
  }

  /** A block and the `end` that closes `opener`. */
  #body(opener: Token): Block {
    const block = this.#block();
    this.#expect("end", `"end" to close the "${opener.text}" of line ${opener.place.line}`);
    return block;
  }

  #statement(): Statement {
    const opener = this.#token;
    const { place } = opener;
    if (this.#accept("if")) {
      const test = this.#expression();
      const body = this.#block();
      this.#accept("else");
      return { kind: "if", test, body, otherwise: this.#body(opener), place };
    }
    if (this.#accept("foreach")) {
      const name = this.#name();
      this.#expect("in");
      return { kind: "foreach", name, over: this.#expression(), body: this.#body(opener), place };
    }
    if (this.#accept(">")) {
      const append = this.#accept(">");
      const file = this.#expression();
      this.#expect("in");
      return { kind: "redirect", append, file, body: this.#body(opener), place };
    }
    if (this.#accept("return")) {
      const value = expressionStarts.has(this.#token.kind) ? this.#expression() : undefined;
      return { kind: "return", value, place };
    }
    return opener.kind === "<name>" ? this.#callOrAssignment() : this.#definition(place);
  }

  #definition(place: Place): Statement {
    const words = new Set<string>();
    while (this.#token.kind === "local" || this.#token.kind === "readonly")
      words.add(this.#advance().kind);
    const modifiers: Modifiers = { local: words.has("local"), readonly: words.has("readonly") };
    const opener = this.#token;
    const isProcedure = this.#accept("proc");
    const name = this.#name();
    if (!isProcedure) {
      this.#expect("=");
      return { kind: "define", name, value: this.#expression(), ...modifiers, place };
    }
    this.#expect("(");
    const formals = this.#list(")", () => this.#name());
    this.#expect("is");
    return { kind: "proc", name, formals, body: this.#body(opener), ...modifiers, place };
  }

  #callOrAssignment(): Statement {
    const { place } = this.#token;
    const target = this.#selections();
    if (target.kind === "call") return target;
    const kind = this.#accept("+") ? "append" : "assign";
    this.#expect("=", kind === "assign" ? '"(" or "="' : '"="');
    return { kind, target, value: this.#expression(), place };
  }

  #expression(): Expression {
    return this.#nested(() => this.#infix("or", () => this.#infix("and", () => this.#negation())));
  }

  #negation(): Expression {
    const { place } = this.#token;
    if (this.#accept("not"))
      return { kind: "not", operand: this.#nested(() => this.#negation()), place };
    return this.#infix("contains", () => this.#infix("&", () => this.#selections()));
  }

  #infix(kind: Operator, operand: () => Expression): Expression {
    const first = operand();
    const operands = [first];
    while (this.#accept(kind)) operands.push(operand());
    return operands.length === 1 ? first : { kind, operands, place: first.place };
  }

  #selections(): Expression {
    let result = this.#primary();
    for (const { place } = result; ;) {
      if (this.#accept("(")) {
        result = {
          kind: "call",
          callee: result,
          args: this.#list(")", () => this.#expression()),
          place,
        };
      } else if (this.#accept("[")) {
        result = { kind: "element", of: result, key: this.#enclosed("]"), place };
      } else if (this.#accept("{")) {
        result = { kind: "entry", of: result, key: this.#enclosed("}"), place };
      } else return result;
    }
  }

  #primary(): Expression {
    const { text, place } = this.#token;
    if (this.#accept("<name>")) return { kind: "name", name: text, place };
    if (this.#accept("<string>")) return { kind: "literal", value: text, place };
    if (this.#accept("<number>")) return { kind: "literal", value: Number(text), place };
    if (this.#accept("$")) return { kind: "environment", name: this.#name(), place };
    if (this.#accept("(")) return this.#enclosed(")");
    if (this.#accept("["))
      return { kind: "array", elements: this.#list("]", () => this.#expression()), place };
    this.#expect("{", "an expression");
    return { kind: "table", entries: this.#list("}", () => this.#entry()), place };
  }

  #entry(): [Expression, Expression?] {
    const key = this.#expression();
    return this.#accept(":") ? [key, this.#expression()] : [key];
  }

  #enclosed(closer: string): Expression {
    const inner = this.#expression();
    this.#expect(closer);
    return inner;
  }

  /** Items between commas, up to and including `closer`. A comma may follow the last. */
  #list<T>(closer: string, item: () => T): T[] {
    const items: T[] = [];
    while (this.#token.kind !== closer) {
      items.push(item());
      if (!this.#accept(",")) break;
    }
    this.#expect(closer, `"," or "${closer}"`);
    return items;
  }

  #nested<T>(parsePart: () => T): T {
    if (++this.#nesting > maxNesting) {
      throw new QuakeError("quake-limit", `nested more than ${maxNesting} deep`, this.#token.place);
    }
    const part = parsePart();
    this.#nesting--;
    return part;
  }

  #name(): string {
    return this.#expect("<name>", "a name").text;
  }

  #accept(kind: string): boolean {
    if (this.#token.kind !== kind) return false;
    this.#advance();
    return true;
  }

  #expect(kind: string, expected = `"${kind}"`): Token {
    if (this.#token.kind === kind) return this.#advance();
    throw new QuakeError(
      "quake-syntax",
      `expected ${expected}, found ${describe(this.#token)}`,
      this.#token.place,
    );
  }

  #advance(): Token {
    const token = this.#token;
    this.#token = this.#scanner.next();
    return token;
  }
}

function describe({ kind, text }: Token): string {
  if (kind === "<end>") return "the end of the file";
  return kind === "<string>" ? "a string" : `"${text}"`;
}
