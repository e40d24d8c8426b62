/** Text that is already HTML. Only a template makes it, so user text cannot pass for it. */
export class Html {
  readonly text: string;

  private constructor(text: string) {
    this.text = text;
  }

  /** A template whose every value is escaped, unless it is `Html`. */
  static template(this: void, strings: TemplateStringsArray, ...values: Content[]): Html {
    let text = strings[0]!;
    for (let i = 0; i < values.length; i++) text += render(values[i]) + strings[i + 1]!;
    return new Html(text);
  }
}

/** What can stand in a template. `false` and `undefined` leave nothing. */
export type Content = Html | string | number | false | undefined | readonly Content[];

/** Makes HTML from a template; see `Html.template`. */
export const h: (strings: TemplateStringsArray, ...values: Content[]) => Html = Html.template;

const entities: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
};

function render(content: Content): string {
  if (typeof content === "string") {
    // HTML has no way to write a control character.
    return content.replace(/[&<>"\0-\x08\v\f\x0e-\x1f]/g, (char) => entities[char] ?? " ");
  }
  if (content instanceof Html) return content.text;
  if (typeof content === "object") return content.map(render).join("");
  return typeof content === "number" ? String(content) : "";
}

/** `items`, with `separator` between them. */
export function separated(items: readonly Content[], separator: Content): Content[] {
  return items.map((item, i) => (i === 0 ? item : [separator, item]));
}
