import { Atom, Sx } from "@m3ts/sx";
import { ConfigError } from "./ConfigError.ts";

/** A list of the file. Its methods read one element as some type, or say where and why it is not. */
export class Clause {
  /** What the list is about, for messages. */
  readonly subject: string;
  readonly list: Sx.List;
  readonly #positions: Sx.Positions;

  constructor(subject: string, list: Sx.List, positions: Sx.Positions) {
    this.subject = subject;
    this.list = list;
    this.#positions = positions;
  }

  /** Element `index`, which is a list. */
  inner(index: number, subject: string, expected: string): Clause {
    const element = this.list[index];
    if (Sx.isList(element)) return new Clause(subject, element, this.#positions);
    throw this.expected(index, expected);
  }

  /** This clause, which has nothing after its first `length` elements. */
  endingAt(length: number): this {
    if (this.list.length <= length) return this;
    throw this.error(`${this.subject} has one value too many: ${this.#show(length)}`, length);
  }

  /** A name, or a text in quotes. */
  text(index: number): string {
    const element = this.list[index];
    if (typeof element === "string") return element;
    if (typeof element === "symbol") return Atom.toText(element);
    throw this.expected(index, "a name or a text in quotes");
  }

  /** A number from 0 to `max`. */
  real(index: number, max: number): number {
    const value = Sx.toNumber(this.list[index]);
    if (value !== undefined && value >= 0 && value <= max) return value;
    throw this.expected(index, `a number from 0 to ${max}`);
  }

  /** An integer, written as one. */
  integer(index: number, min: number, max: number): number {
    const element = this.list[index];
    if (typeof element === "object" && !Sx.isList(element) && element.kind === "Int") {
      if (element.value >= min && element.value <= max) return Number(element.value);
    }
    throw this.expected(index, `a whole number from ${min} to ${max}`);
  }

  /** What `meanings` has for the name at `index`. */
  oneOf<Meaning>(index: number, meanings: Readonly<Record<string, Meaning>>): Meaning {
    const element = this.list[index];
    const name = typeof element === "symbol" ? Atom.toText(element) : "";
    if (Object.hasOwn(meanings, name)) return meanings[name]!;
    const names = Object.keys(meanings);
    throw this.expected(index, `${names.slice(0, -1).join(", ")} or ${names.at(-1)}`);
  }

  /** An error at element `index`, or at the list if it has no such element. */
  error(reason: string, index?: number): ConfigError {
    const own = index === undefined ? undefined : this.#positions.of(this.list, index);
    return new ConfigError(reason, own ?? this.#positions.of(this.list));
  }

  expected(index: number, what: string): ConfigError {
    const found = index < this.list.length ? `, not ${this.#show(index)}` : "";
    return this.error(`${this.subject} needs ${what}${found}`, index);
  }

  #show(index: number): string {
    return Sx.toText(this.list[index]!, { maxDepth: 2, maxLength: 5 }).slice(0, 80);
  }
}
