// RTSystem.i3

import { Text } from "@m3ts/m3core";
import type { Program } from "@m3ts/m3core/runtime";
import { fail } from "../system/errors.ts";
import type { Child, Status, System } from "../system/System.ts";
import type { Handle } from "./files.ts";
import { attempt } from "./osErrors.ts";
import { Place, toBytes } from "./Place.ts";
import { StandardStream } from "./StandardStream.ts";
import type { MaybeText } from "./values.ts";

/** Returns what `act` does with the program's system and the absolute form of `path`. */
function at<Result>(
  program: Program,
  path: MaybeText,
  act: (system: System, path: string) => Result,
): Result {
  return attempt(program, () => act(Place.of(program).system, Place.of(program).resolve(path)));
}

export function systemDescribe(this: Program, p: MaybeText): Status {
  return at(this, p, (system, path) => system.status(path));
}

export function systemRealPath(this: Program, p: MaybeText): string {
  return at(this, p, (system, path) => system.realPath(path));
}

export function systemList(this: Program, p: MaybeText): string[] {
  return at(this, p, (system, path) => system.list(path).sort());
}

export function systemSetModificationTime(this: Program, p: MaybeText, time: number): void {
  at(this, p, (system, path) =>
    system.setModificationTime(path, Number.isFinite(time) ? time : fail("EINVAL")),
  );
}

export function systemRename(this: Program, from: MaybeText, to: MaybeText): void {
  at(this, from, (system, path) => system.rename(path, Place.of(this).resolve(to)));
}

export function systemDeleteFile(this: Program, p: MaybeText): void {
  at(this, p, (system, path) => system.deleteFile(path));
}

export function systemCreateDirectory(this: Program, p: MaybeText): void {
  at(this, p, (system, path) => system.createDirectory(path));
}

export function systemDeleteDirectory(this: Program, p: MaybeText): void {
  at(this, p, (system, path) => system.deleteDirectory(path));
}

export function systemChangeDirectory(this: Program, p: MaybeText): void {
  at(this, p, (system, path) => {
    if (system.status(path).type !== "Directory") fail("ENOTDIR");
    Place.of(this).directory = system.realPath(path);
  });
}

export function systemSpawn(
  this: Program,
  command: MaybeText,
  args: readonly MaybeText[],
  env: readonly MaybeText[] | null,
  directory: MaybeText,
  ...streams: Handle[]
): Child {
  return at(this, directory ?? ".", (system, path) => {
    const program = toBytes(command);
    return system.spawn({
      program: program.includes("/") ? Place.of(this).resolve(program) : program,
      args: args.map(toBytes),
      env: env?.map(toBytes) ?? variables(this).map((pair) => pair.join("=")),
      directory: path,
      streams: streams.map((file) =>
        file instanceof StandardStream ? file.fd : (file ?? undefined),
      ),
    });
  });
}

export function systemProcessID(this: Program, child: Child | null): number {
  return child?.id ?? Place.of(this).system.processId;
}

export function systemExitCode(child: Child): number {
  return child.exitCode() ?? -1;
}

export function systemArguments(this: Program): string[] {
  return this.host.args
    .filter((word, i) => i === 0 || !word.startsWith("@M3"))
    .map(Text.fromUnicode);
}

function variables({ host }: Program): string[][] {
  return Object.entries(host.env).flatMap(([name, value]) =>
    value === undefined ? [] : [[name, value].map(Text.fromUnicode)],
  );
}

export function systemEnvironment(this: Program): string[] {
  return variables(this).flat();
}
