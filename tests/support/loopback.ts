// Peers on loopback that close themselves when the current test ends.
/// <reference types="node" />
import { once } from "node:events";
import * as http from "node:http";
import * as https from "node:https";
import * as net from "node:net";
import { onTestFinished } from "vitest";

/** A server that is listening. */
export interface Peer {
  readonly port: number;
  /** Its root, with the final `/`. */
  readonly url: string;
  /** Every socket that it has accepted. */
  readonly sockets: readonly net.Socket[];
}

/** Starts `server` on a free port. */
export async function listen(server: net.Server, scheme = "http"): Promise<Peer> {
  const sockets: net.Socket[] = [];
  server.on("connection", (socket) => sockets.push(socket.on("error", () => {})));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  const { port } = server.address() as net.AddressInfo;
  return { port, url: `${scheme}://127.0.0.1:${port}/`, sockets };
}

/** Starts a `node:http` server, or with `tls` a `node:https` one. */
export function origin(
  handler: (request: http.IncomingMessage, response: http.ServerResponse) => unknown,
  tls?: https.ServerOptions,
): Promise<Peer> {
  const listener: http.RequestListener = (request, response) => void handler(request, response);
  return tls
    ? listen(https.createServer(tls, listener), "https")
    : listen(http.createServer(listener));
}

/** Starts a server that answers whatever comes first with the bytes of `reply`, and closes. */
export function cannedOrigin(reply: string): Promise<Peer> {
  return listen(
    net.createServer((socket) => socket.once("data", () => socket.end(reply, "latin1"))),
  );
}

/** Starts a server that resets every connection: a dead one whose port no other test can be given. */
export function deadOrigin(): Promise<Peer> {
  return listen(net.createServer((socket) => socket.resetAndDestroy()));
}

/** A client that speaks in bytes, given as Latin-1. */
export class RawClient {
  readonly socket: net.Socket;
  /** All that has arrived. */
  received = "";
  /** Resolves to all that arrived, once the connection has closed. */
  readonly closed: Promise<string>;

  constructor(port: number, first = "") {
    this.socket = net.connect(port, "127.0.0.1").setEncoding("latin1").setNoDelay();
    this.socket.on("data", (text: string) => (this.received += text)).on("error", () => {});
    this.closed = new Promise((resolve) => this.socket.on("close", () => resolve(this.received)));
    this.send(first);
    onTestFinished(() => void this.socket.destroy());
  }

  send(text: string): void {
    this.socket.write(text, "latin1");
  }

  /** Waits until `text` has arrived. */
  async until(text: string): Promise<string> {
    while (!this.received.includes(text)) await once(this.socket, "data");
    return this.received;
  }
}

/** The status codes in a transcript of replies. */
export function statuses(transcript: string): number[] {
  return Array.from(transcript.matchAll(/HTTP\/1\.\d (\d{3}) /g), (match) => Number(match[1]));
}
