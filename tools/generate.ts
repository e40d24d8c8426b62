/// <reference types="node" />
// Embeds the version, and the style sheet and script of the pages that `m3 doc` writes.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { embed } from "../scripts/lib/embed.ts";

const here = (path: string): URL => new URL(path, import.meta.url);

function bundle(entry: string): string {
  const entryPoints = [fileURLToPath(here(entry))];
  return buildSync({ entryPoints, bundle: true, minify: true, write: false }).outputFiles[0]!.text;
}

const { version } = JSON.parse(readFileSync(here("package.json"), "utf8")) as { version: string };
embed(here("src/generated/version.ts"), { version });
embed(here("src/generated/site.ts"), {
  style: bundle("src/doc/html/client/style.css"),
  script: bundle("src/doc/html/client/main.ts"),
});
