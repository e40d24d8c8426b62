import { Rect } from "@m3ts/geometry";
import { AsyncRd, Wr } from "@m3ts/rw";
import type { KeyRec } from "@m3ts/trestle";
import { type TextEditOptions, TextEditVBT } from "./TextEditVBT.ts";
import { TextPort } from "./TextPort.ts";

/** How a typescript starts out. Its `text` is history. */
export type TypescriptOptions = Omit<TextEditOptions, "tp" | "indent" | "secret">;

/**
 * A console: the program writes to `wr`, and reads from `rd` each line that the user ends with Enter.
 * Both become history, which the user can select and copy but not change. Output appears above
 * whatever is still being typed.
 */
export class TypescriptVBT extends TextEditVBT {
  /** The lines entered. It ends after `terminate`. */
  readonly rd: AsyncRd;
  /** Adds to the history at once, and scrolls if the end was in view. */
  readonly wr: Wr;
  readonly #port: Port;
  #interrupted = new AbortController();

  /** Makes a typescript. */
  constructor(options: TypescriptOptions = {}) {
    const tp = new Port(options);
    super({ ...options, tp });
    this.#port = tp;
    this.rd = new AsyncRd(tp.lines);
    this.wr = new Writer(tp);
  }

  /** Aborts at the next interrupt, and is then replaced. Pass it to reads, and to other long work. */
  get signal(): AbortSignal {
    return this.#interrupted.signal;
  }

  /** Everything but what is still being typed. */
  getHistory(): string {
    return this.tp.getText(0, this.tp._frozen);
  }

  /** Removes that. */
  clearHistory(): void {
    this.tp.mtext.replace(0, this.tp._frozen, "");
  }

  /** Drops what is being typed, writes `^C`, and calls `handleInterrupt`. */
  interrupt(): void {
    this.tp.mtext.replace(this.tp._frozen, Infinity, "");
    this.tp.putText("^C\n");
    this.handleInterrupt();
  }

  /** By default, aborts `signal`. */
  handleInterrupt(): void {
    const interrupted = this.#interrupted;
    this.#interrupted = new AbortController();
    interrupted.abort();
  }

  /** Takes no more input: `rd` ends after the lines already entered. `wr` still works. */
  terminate(): void {
    this.#port.endInput();
  }

  /** Control+C interrupts, unless there is a selection to copy. */
  override key({ whatChanged, wentDown, modifiers }: KeyRec): boolean {
    const asked = wentDown && whatChanged === "c" && modifiers.has("Control");
    if (!asked || this.tp.readOnly || this.tp.copy() !== undefined) return false;
    this.interrupt();
    return true;
  }

  /** Terminates, so that no reader waits for ever. */
  override discard(): void {
    this.terminate();
    super.discard();
  }
}

/** A port whose history is frozen. What the program puts in it is history. */
class Port extends TextPort {
  #input: ReadableStreamDefaultController<Uint8Array> | undefined;
  readonly lines = new ReadableStream<Uint8Array>({
    start: (controller) => void (this.#input = controller),
    cancel: () => void (this.#input = undefined),
  });

  constructor(options: TypescriptOptions) {
    super({ ...options, indent: "" });
    this.#freezeAll();
  }

  override setText(text: string): void {
    super.setText(text);
    this.#freezeAll();
  }

  override putText(text: string): void {
    const [end, following] = [
      this._frozen,
      Rect.isEmpty(this.domain) || this.isVisible(this.length),
    ];
    this.mtext.replace(end, end, text);
    this._frozen = end + text.length;
    if (following) this.normalize(this.length);
  }

  override returnAction({ time }: KeyRec): boolean {
    if (this.readOnly) return false;
    this.seek(Infinity);
    this.textInput({ kind: "Typed", text: "\n", time });
    this.#input?.enqueue(new TextEncoder().encode(this.getText(this._frozen)));
    this.#freezeAll();
    return true;
  }

  endInput(): void {
    this.readOnly = true;
    this.#input?.close();
    this.#input = undefined;
  }

  protected override admit(text: string): string {
    return text;
  }

  #freezeAll(): void {
    this._frozen = this.length;
    this.seek(Infinity);
    this.normalize();
  }
}

class Writer extends Wr {
  readonly #port: Port;
  #written = 0;

  constructor(port: Port) {
    super();
    this.#port = port;
  }

  override get index(): number {
    return this.#written;
  }

  override get seekable(): boolean {
    return false;
  }

  override get buffered(): boolean {
    return false;
  }

  override length(): number {
    return this.#written;
  }

  override putText(text: string): void {
    this.checkOpen();
    this.#port.putText(text);
    this.#written += text.length;
  }

  override seek(): void {
    throw new Error("A typescript's writer cannot seek.");
  }

  override flush(): void {
    this.checkOpen();
  }
}
