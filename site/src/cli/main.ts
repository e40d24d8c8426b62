// What `pnpm start` and `pnpm site` run.
import { rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { App } from "@m3ts/http/node";
import { InputError } from "@m3ts/tools";
import { Command, InvalidArgumentError } from "commander";
import { checkout } from "../build/checkout.ts";
import { buildSite } from "../build/site.ts";
import { serve, usualPort } from "./serve.ts";

/** Builds the site in `folder`, or afresh in `site/out`, and returns its path. */
async function build(folder?: string): Promise<string> {
  // pnpm runs scripts from the root, and says where it was called.
  const out = resolve(process.env.INIT_CWD ?? "", folder ?? join(checkout, "site/out"));
  if (folder === undefined) rmSync(out, { recursive: true, force: true });
  await buildSite(out);
  return out;
}

function parsePort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError("A port is a number from 0 to 65535.");
}

const program = new Command("pnpm");

program
  .command("start")
  .description("Builds the site, and serves it on the loopback address.")
  .option("--port <N>", `the port (default: ${usualPort}, or any if that is in use)`, parsePort)
  .action(async ({ port }: { port?: number }) => {
    console.log("Building the site...");
    const { url } = await serve(await build(), port);
    console.log(`The site is at ${url} (Ctrl-C stops it)`);
  });

program
  .command("site")
  .description("Writes the site as static files.")
  .argument("[FOLDER]", "where to write it (default: site/out)")
  .action(async (folder?: string) => console.log(`Wrote the site to ${await build(folder)}`));

try {
  // npm wants a `--` before a script's options, and pnpm passes it on.
  await program.parseAsync(process.argv.filter((argument) => argument !== "--"));
} catch (error) {
  if (!(error instanceof InputError || error instanceof App.Error)) throw error;
  program.error(`error: ${error.message}`);
}
