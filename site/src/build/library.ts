import { join } from "node:path";
import { document, renderPages } from "@m3ts/tools";
import { checkout } from "./checkout.ts";
import { assetLinks, type Files, masthead } from "./html.ts";

/** What `m3 doc` makes of the standard library and the examples, under the site's masthead. */
export function libraryFiles(): Files {
  const { documentation, texts } = document([join(checkout, "examples/modula3")], { stdlib: true });
  const { files } = renderPages(documentation, { texts, title: "Modula-3 library" });
  return new Map(
    [...files].map(([name, render]) => {
      const path = `docs/${name}`;
      return [path, path.endsWith(".html") ? adopt(path, render()) : render()];
    }),
  );
}

function adopt(path: string, html: string): string {
  const additions = {
    "img-src ": "font-src 'self'; ",
    "</head>": `${assetLinks(path, "library")}\n`,
    '<header class="bar">': `${masthead(path)}\n`,
  };
  return Object.entries(additions).reduce((page, [landmark, addition]) => {
    const at = page.indexOf(landmark);
    if (at < 0) throw new Error(`m3 doc no longer writes ${landmark} in ${path}.`);
    return page.slice(0, at) + addition + page.slice(at);
  }, html);
}
