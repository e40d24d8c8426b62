import { isatty } from "node:tty";
import { serve } from "@m3ts/langserver/node";
import { version } from "../../generated/version.ts";
import { type ProjectFlags, projectOptions } from "../../openWorkspace.ts";
import type { Terminal } from "../Terminal.ts";

/** `m3 lsp`. The server goes on after this returns, and ends the process when its client leaves. */
export function lsp(flags: ProjectFlags, terminal: Terminal): void {
  serve({ ...projectOptions(flags), version });
  if (isatty(0))
    terminal.say("m3 lsp is for an editor to start, and is waiting for one. Ctrl-C stops it.");
}
