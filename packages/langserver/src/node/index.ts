import { createConnection } from "vscode-languageserver/node";
import { Server, type ServerOptions } from "../protocol/Server.ts";
import { NodeHost } from "./NodeHost.ts";

export type { ServerOptions };

/** Speaks the Language Server Protocol on standard input and output. It ends the process when the client leaves. */
export function serve(options: ServerOptions = {}): void {
  const connection = createConnection(process.stdin, process.stdout);
  const host = new NodeHost((message) => connection.console.warn(message));
  new Server(connection, host, options).listen();
}
