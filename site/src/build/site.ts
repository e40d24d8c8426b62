import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build, type Plugin } from "esbuild";
import { galleryIndex, galleryPage } from "./galleryHTML.ts";
import { readPages } from "./pages.ts";

/** The same folder whether this module runs from `src/build` or from `dist/build`. */
const src = fileURLToPath(new URL("../../src", import.meta.url));

/** Writes the site into the folder `out`. Its links are relative, so it can be served from any path. */
export async function buildSite(out: string): Promise<void> {
  const pages = readPages(join(src, "gallery/pages"));
  for (const folder of ["assets", "gallery"])
    rmSync(join(out, folder), { recursive: true, force: true });
  await build({
    entryPoints: [
      { in: join(src, "site.css"), out: "site" },
      { in: join(src, "themeSwitch.ts"), out: "themeSwitch" },
      ...pages.map(({ name, path }) => ({ in: `demo:${path}`, out: `gallery-${name}` })),
    ],
    outdir: join(out, "assets"),
    bundle: true,
    splitting: true,
    format: "esm",
    minify: true,
    // Error messages name the classes of VBTs.
    keepNames: true,
    sourcemap: true,
    conditions: ["@m3ts/source"],
    loader: { ".woff2": "file", ".fv": "text" },
    plugins: [demoEntries],
  });
  write(
    join(out, "index.html"),
    '<!doctype html><title>m3ts</title><meta http-equiv="refresh" content="0; gallery/">\n',
  );
  write(join(out, "gallery/index.html"), galleryIndex(pages));
  for (const page of pages)
    write(join(out, "gallery", `${page.name}.html`), galleryPage(page, pages));
}

/** Makes `demo:PATH` a module that puts the default export of PATH on the stage. */
const demoEntries: Plugin = {
  name: "demo-entries",
  setup(bundler) {
    bundler.onResolve({ filter: /^demo:/ }, ({ path }) => ({
      path: path.slice("demo:".length),
      namespace: "demo",
    }));
    bundler.onLoad({ filter: /./, namespace: "demo" }, ({ path }) => ({
      contents: `import demo from ${JSON.stringify(path)}; import { stage } from "./stage.ts"; await stage(demo);`,
      resolveDir: join(src, "gallery"),
    }));
  },
};

function write(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}
