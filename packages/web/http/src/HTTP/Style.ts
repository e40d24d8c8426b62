import { fieldLine } from "./Header.ts";
import { bracket } from "./URL.ts";
import {
  closestVersion,
  currentVersion,
  type Version,
  version1_0,
  versionNumber,
} from "./Version.ts";

/** Who asks for a password: nobody, the origin server, or a proxy on the way. */
export type AuthType = "None" | "Server" | "Proxy";

/** The part that a program plays. */
export type ProgramType = "Client" | "Proxy" | "Server" | "Tunnel";

/** How a program presents itself. */
export interface ProgramInfo {
  /** A `Client` adds User-Agent to what it writes, a `Server` adds Server, and a `Proxy` adds Via. */
  readonly type: ProgramType;
  /** The product name, such as `crawler/2.1`. */
  readonly name: string;
  /** Unless it is `None`, a client offers `authAccount`, and the other types demand it. */
  readonly authType?: AuthType;
  /** The realm to name when demanding the account. */
  readonly authRealm?: string;
  /** `name:password`. */
  readonly authAccount?: string;
}

/** The dialect in which messages are written and read. */
export interface Style {
  /** The version to write. */
  readonly version: Version;
  /** Whether a request may continue a field on a line that starts with a blank. A reply always may. */
  readonly wrappedLines: boolean;
  /** Whether every request gives its whole URL, as one to a proxy does. */
  readonly absoluteURLs: boolean;
  /** What a proxy adds to Via. */
  readonly viaFieldValue?: string;
  /** The program to name in messages, if any. */
  readonly programInfo?: ProgramInfo;
}

/** The style for the known version that is closest to `version`. It names no program. */
export function defaultStyle(version: Version = currentVersion): Style {
  const closest = closestVersion(version);
  return { version: closest, wrappedLines: closest === version1_0, absoluteURLs: false };
}

/** The identity of one program, and the styles that present it. */
export class Program {
  #info: ProgramInfo;
  #viaFieldValue: string | undefined;
  readonly #hostName: string;

  /** Makes the identity of a program that runs on `hostName`. */
  constructor(info: ProgramInfo = { type: "Client", name: "m3ts" }, hostName = "localhost") {
    this.#info = info;
    this.#hostName = hostName;
  }

  /** How this program presents itself. */
  getProgramInfo(): ProgramInfo {
    return this.#info;
  }

  /** Changes that for styles made from now on. */
  setProgramInfo(info: ProgramInfo): void {
    this.#info = info;
  }

  /** Sets the Via value to `1.1 host:port (name)`, with `alias` in place of `host:port` if given. */
  setDefaultViaFieldValue(version: Version, port: number, alias?: string): void {
    const place = alias ?? `${bracket(this.#hostName)}:${port}`;
    const comment = this.#info.name.replace(/[()\\]/g, "\\$&");
    this.#viaFieldValue = `${versionNumber(version)} ${place} (${comment})`;
  }

  /** `HTTP.defaultStyle(version)`, with this program's information and Via value. */
  defaultStyle(version: Version = currentVersion): Style {
    return {
      ...defaultStyle(version),
      viaFieldValue: this.#viaFieldValue,
      programInfo: this.#info,
    };
  }
}

/** The line by which a proxy signs a message; empty for any other program. */
export function viaLine({ programInfo, viaFieldValue }: Style): string {
  return programInfo?.type === "Proxy" && viaFieldValue ? fieldLine("Via", viaFieldValue) : "";
}
