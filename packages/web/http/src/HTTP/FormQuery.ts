import type { Thread } from "@m3ts/m3core";
import type { AsyncRd, AsyncWr } from "@m3ts/rw";
import { AppError, quote } from "../App/Error.ts";
import { MAX_BODY_SIZE, readAtMost } from "./body.ts";
import { guessText } from "./bytes.ts";
import { escapeURLEntry, percentDecode, strayPercent } from "./escape.ts";
import { Field, type Fields, Header } from "./Header.ts";

const MAX_FIELDS = 100_000;

/** A query has a `%` that starts no escape. */
export class BadFormQuery extends AppError {
  /** Always `"HTTP.BadFormQuery"`. */
  override readonly name: string = "HTTP.BadFormQuery";

  /** Makes the error for the `%` at `offset` in `query`. */
  constructor(query: string, offset: number) {
    const near = quote(query.slice(offset, offset + 10));
    super(`the "%" at offset ${offset} of the form (${near}) starts no escape`, { status: 400 });
  }
}

/** The `name=value&name=value` of a form, as unescaped fields. Here the case of a name matters. */
export class FormQuery extends Header {
  /** Parses a query, where `+` is a space, or copies fields. Throws `BadFormQuery`. */
  constructor(query: string | Fields = "") {
    super(typeof query === "string" ? parsePairs(query) : query);
  }

  /** Parses the rest of `rd`, which may hold `maxBodySize` bytes: 16 MiB by default. */
  static async fromRd(
    rd: AsyncRd,
    options: { readonly maxBodySize?: number } = {},
  ): Promise<FormQuery> {
    return new FormQuery(guessText(await readAtMost(rd, options.maxBodySize ?? MAX_BODY_SIZE)));
  }

  /** Writes `toText()`. */
  write(wr: AsyncWr, options?: Thread.WaitOptions): Promise<void> {
    return wr.putText(this.toText(), options);
  }

  /** The fields, escaped and joined. */
  toText(): string {
    const escape = (text: string): string => escapeURLEntry(text).replaceAll("%20", "+");
    return Array.from(this, ({ name, value }) => `${escape(name)}=${escape(value)}`).join("&");
  }

  /** Whether two names are the same text. */
  protected override sameName(a: string, b: string): boolean {
    return a === b;
  }
}

function* parsePairs(query: string): Generator<Field> {
  let count = 0;
  const stray = strayPercent(query);
  if (stray >= 0) throw new BadFormQuery(query, stray);
  for (const [, name = "", value = ""] of query
    .replaceAll("+", " ")
    .matchAll(/(?=[^&])([^&=]*)=?([^&]*)/g)) {
    if (++count > MAX_FIELDS)
      throw new AppError(`the form has over ${MAX_FIELDS} fields`, { status: 413 });
    yield new Field(percentDecode(name), percentDecode(value));
  }
}
