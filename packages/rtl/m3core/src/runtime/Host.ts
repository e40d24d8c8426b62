/** What a program needs of the world around it. */
export interface Host {
  /** The command line, starting with the program's name. */
  readonly args: readonly string[];
  /** The environment variables. */
  readonly env: Readonly<Record<string, string | undefined>>;
  /** Writes to standard output (1) or error (2). The bytes are only lent. */
  write(fd: 1 | 2, bytes: Uint8Array): void;
  /**
   * Reads standard input into `buffer`, and returns the count: 0 at the end. Unless it `mayBlock`,
   * it returns -1 rather than wait, if it can tell that it would.
   */
  read(buffer: Uint8Array, mayBlock: boolean): number;
  /** Whether a standard stream is a terminal. Output to one is flushed line by line. */
  isTerminal(fd: 0 | 1 | 2): boolean;
}

/** What `textHost` is made of. */
export interface TextHostOptions {
  /** The command line, starting with the program's name. */
  readonly args?: readonly string[];
  /** The environment variables; none unless given. */
  readonly env?: Readonly<Record<string, string>>;
  /** All of standard input. */
  readonly stdin?: string | Uint8Array;
  /** Takes standard output, decoded from UTF-8. Unless given, lines go to `console.log`. */
  readonly stdout?: (text: string) => void;
  /** Takes standard error. Unless given, lines go to `console.error`. */
  readonly stderr?: (text: string) => void;
}

/** A host for any JavaScript engine, with input from memory and output to callbacks. */
export function textHost(options: TextHostOptions = {}): Host {
  const { args = ["program"], env = {}, stdin = "" } = options;
  let input = typeof stdin === "string" ? new TextEncoder().encode(stdin) : stdin;
  const sinks = {
    1: options.stdout ?? ((text: string) => console.log(text.replace(/\n$/, ""))),
    2: options.stderr ?? ((text: string) => console.error(text.replace(/\n$/, ""))),
  };
  const decoders = { 1: new TextDecoder(), 2: new TextDecoder() };
  return {
    args,
    env,
    write: (fd, bytes) => sinks[fd](decoders[fd].decode(bytes, { stream: true })),
    read(buffer) {
      const part = input.subarray(0, buffer.length);
      buffer.set(part);
      input = input.subarray(part.length);
      return part.length;
    },
    isTerminal: (fd) => fd !== 0,
  };
}

/** Holds up the whole JavaScript thread for `seconds`. */
export function sleep(seconds: number): void {
  const until = performance.now() + seconds * 1000;
  try {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, seconds * 1000);
  } catch {
    // A page may not wait, nor a worker without cross-origin isolation: they can only spin.
    while (performance.now() < until);
  }
}
