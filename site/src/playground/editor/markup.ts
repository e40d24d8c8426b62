// What the language service says, as elements.
import MarkdownIt from "markdown-it";
import { modula3HTML } from "../../modula3Colors.ts";
import { element } from "../dom.ts";

// Comments may come from a stranger's link, so they get no HTML, no links and no pictures.
const markdown = new MarkdownIt({ highlight: modula3HTML }).disable(["link", "image", "autolink"]);

/** A declaration, and below it what its comments say. */
export function explanation(code: string | HTMLElement, documentation: string): HTMLElement {
  const heading =
    typeof code === "string" ? element("pre", { innerHTML: modula3HTML(code) }) : code;
  const prose = element("div", { innerHTML: markdown.render(documentation) });
  const parts = [heading, prose].filter((part) => part.textContent !== "");
  return element("div", { className: "explanation" }, ...parts);
}
