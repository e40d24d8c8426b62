import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { build } from "esbuild";
import { type Browser, chromium, type LaunchOptions } from "playwright-core";

const quiet = ["--disable-gpu", "--disable-quic", "--disable-background-networking"];

/** Starts the Chromium that `CHROMIUM_PATH` names, else one on `PATH`, else the one from npm. */
export async function launchChromium(options: LaunchOptions = {}): Promise<Browser> {
  const executablePath = process.env.CHROMIUM_PATH ?? findOnPath() ?? (await unpackFromNpm());
  return chromium.launch({ ...options, executablePath, args: [...quiet, ...(options.args ?? [])] });
}

/** Bundles TypeScript `source`, whose imports resolve from `resolveDir`, as one browser module. */
export async function bundleForBrowser(source: string, resolveDir: string): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents: source, loader: "ts", resolveDir },
    bundle: true,
    format: "esm",
    platform: "browser",
    conditions: ["@m3ts/source"],
    write: false,
  });
  return outputFiles.map((file) => file.text).join("");
}

function findOnPath(): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return ["chromium", "chromium-browser", "google-chrome"]
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
}

async function unpackFromNpm(): Promise<string> {
  const { default: packed } = await import("@sparticuz/chromium");
  return packed.executablePath();
}
