import type { LanguageService } from "@m3ts/langserver";

type Method = keyof LanguageService;

/** A call of the language service. */
export interface Request {
  readonly id: number;
  readonly method: Method;
  readonly args: readonly unknown[];
}

/** What it returned, or what it threw. */
export interface Reply {
  readonly id: number;
  readonly value?: unknown;
  readonly error?: string;
}

/** The language service in its worker. Calls are answered in order. */
export class Services {
  readonly #worker = new Worker(new URL("services.worker.js", import.meta.url), { type: "module" });
  readonly #waiting = new Map<number, (reply: Reply) => void>();
  #lastId = 0;

  /** `onFailure` is called if the worker does not start. */
  constructor(onFailure: () => void) {
    this.#worker.onerror = onFailure;
    this.#worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      this.#waiting.get(data.id)?.(data);
      this.#waiting.delete(data.id);
    };
  }

  /** Calls a method of `LanguageService`. */
  call<M extends Method>(
    method: M,
    ...args: Parameters<LanguageService[M]>
  ): Promise<ReturnType<LanguageService[M]>> {
    const id = ++this.#lastId;
    this.#worker.postMessage({ id, method, args } satisfies Request);
    return new Promise((resolve, reject) => {
      this.#waiting.set(id, ({ value, error }) =>
        error === undefined
          ? resolve(value as ReturnType<LanguageService[M]>)
          : reject(new Error(error)),
      );
    });
  }
}
