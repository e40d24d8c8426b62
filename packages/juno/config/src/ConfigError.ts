import type { Sx } from "@m3ts/sx";

/** A fault in a configuration file or a command line. */
export class ConfigError extends Error {
  /** Always `"JunoConfig.Error"`. */
  override readonly name = "JunoConfig.Error";
  /** What is wrong, without the place. */
  readonly reason: string;
  /** The line and column, if the fault is in a configuration. */
  readonly position: Sx.Position | undefined;
  /** The file, if `init` read it. */
  readonly file: string | undefined;

  /** The message is `file:line:column: reason`, less what is not known. */
  constructor(reason: string, position?: Sx.Position, file?: string) {
    const place = [file, position?.line, position?.column].filter((part) => part !== undefined);
    super(place.length > 0 ? `${place.join(":")}: ${reason}` : reason);
    this.reason = reason;
    this.position = position;
    this.file = file;
  }
}
