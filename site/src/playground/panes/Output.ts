import { element } from "../dom.ts";

type Stream = "stdout" | "stderr";

/** What a program writes, as text. The page is changed once a frame, however often it writes. */
export class Output {
  readonly #pre: HTMLElement;
  #pending: { readonly stream: Stream; text: string }[] = [];

  constructor(pre: HTMLElement) {
    this.#pre = pre;
  }

  clear(): void {
    this.#pending = [];
    this.#pre.replaceChildren();
  }

  write(stream: Stream, text: string): void {
    const last = this.#pending.at(-1);
    if (last === undefined) requestAnimationFrame(() => this.flush());
    if (last?.stream === stream) last.text += text;
    else this.#pending.push({ stream, text });
  }

  /** Shows all that has been written. The view follows it, unless the reader has scrolled back. */
  flush(): void {
    const pre = this.#pre;
    const isAtEnd = pre.scrollHeight - pre.scrollTop - pre.clientHeight < 8;
    for (const { stream, text } of this.#pending.splice(0))
      pre.append(element("span", { className: stream }, text));
    if (isAtEnd) pre.scrollTop = pre.scrollHeight;
  }
}
