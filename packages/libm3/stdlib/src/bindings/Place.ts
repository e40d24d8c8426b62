import { Text } from "@m3ts/m3core";
import type { Program } from "@m3ts/m3core/runtime";
import { fail } from "../system/errors.ts";
import { MemorySystem } from "../system/MemorySystem.ts";
import { nodeSystem } from "../system/nodeSystem.ts";
import type { System } from "../system/System.ts";
import { type MaybeText, present } from "./values.ts";

const slot = (): { place?: Place } => ({});

/**
 * A program's system, and its working directory there. The directory is kept here because a
 * worker thread may not change the process's own, and two programs must not share one.
 */
export class Place {
  readonly system: System;
  directory: string;

  /** The system is the host's `system`, or else the real one under Node, or else an empty one. */
  static of(program: Program): Place {
    return (program.state(slot).place ??= new Place(program));
  }

  private constructor({ host }: Program) {
    const inNode = typeof process === "object" && "getBuiltinModule" in process;
    this.system =
      (host as { system?: System }).system ?? (inNode ? nodeSystem() : new MemorySystem());
    this.directory = this.system.workingDirectory();
  }

  /** The absolute form of `pathname`. Only the system can resolve `..`, which may follow a link. */
  resolve(pathname: MaybeText): string {
    const path = toBytes(pathname);
    if (path === "") fail("ENOENT");
    const onDrive = !this.directory.startsWith("/") && /^([a-z]:|\\)/i.test(path);
    return path.startsWith("/") || onDrive ? path : `${this.directory}/${path}`;
  }
}

/** `text` as the system takes it: a text with wide characters goes in UTF-8. */
export function toBytes(text: MaybeText): string {
  const t = present(text);
  if (t.includes("\0")) fail("EINVAL");
  return Text.hasWideChars(t) ? Text.fromUnicode(t) : t;
}
