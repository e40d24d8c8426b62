import type * as LSP from "vscode-languageserver";
import type { Buffer } from "./Session.ts";

/** How long typing must pause, in milliseconds, before diagnostics are worked out. */
const pause = 25;

/** Keeps the client's diagnostics up to date: a document at a time, so that requests are answered in between. */
export class Publisher {
  readonly #diagnose: (buffer: Buffer) => LSP.Diagnostic[];
  readonly #send: (params: LSP.PublishDiagnosticsParams) => void;
  /** What was last sent of each document, so that the same is not sent again. */
  readonly #sent = new WeakMap<Buffer, string>();
  #queue: Buffer[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    diagnose: (buffer: Buffer) => LSP.Diagnostic[],
    send: (params: LSP.PublishDiagnosticsParams) => void,
  ) {
    this.#diagnose = diagnose;
    this.#send = send;
  }

  /** Looks at all the `open` documents again, and at the one that was `edited` first. */
  refresh(open: Iterable<Buffer>, edited?: Buffer): void {
    this.stop();
    this.#queue = [...new Set([...(edited ? [edited] : []), ...open])];
    this.#timer = setTimeout(() => this.#next(), pause);
  }

  stop(): void {
    clearTimeout(this.#timer);
  }

  #next(): void {
    const buffer = this.#queue.shift();
    if (buffer === undefined) return;
    this.#timer = setTimeout(() => this.#next());
    const params = {
      uri: buffer.uri,
      version: buffer.version,
      diagnostics: this.#diagnose(buffer),
    };
    const digest = JSON.stringify(params);
    if (this.#sent.get(buffer) !== digest) this.#send(params);
    this.#sent.set(buffer, digest);
  }
}
