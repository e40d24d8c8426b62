// RTFile.i3

import type { Program } from "@m3ts/m3core/runtime";
import { fail, systemError } from "../system/errors.ts";
import type { OpenFile, Status } from "../system/System.ts";
import { attempt, codeMaker, type MakeCode } from "./osErrors.ts";
import { Place } from "./Place.ts";
import { readStandard, StandardStream, writeStandard } from "./StandardStream.ts";
import type { Int, MaybeText } from "./values.ts";

/** An open file, or NIL for one that was closed. */
export type Handle = OpenFile | null;

function use<Result>(program: Program, file: Handle, act: (file: OpenFile) => Result): Result {
  return attempt(program, () => act(file ?? fail("EBADF")));
}

export function fileOnError(this: Program, make: MakeCode): void {
  this.state(codeMaker).make = make;
}

export function fileFail(this: Program, name: string, phrase: string): void {
  attempt(this, () => {
    throw systemError(name, phrase);
  });
}

export function fileReadStandard(this: Program, buffer: Uint8Array, mayBlock: boolean): number {
  return attempt(this, () => readStandard(this, buffer, mayBlock));
}

export function fileWriteStandard(
  this: Program,
  fd: 1 | 2,
  bytes: Uint8Array,
  count: number,
): void {
  attempt(this, () => writeStandard(this, fd, bytes.subarray(0, count)));
}

export function filePipe(this: Program): OpenFile[] {
  return attempt(this, () => Place.of(this).system.pipe());
}

export function fileStandard(this: Program, fd: 0 | 1 | 2): OpenFile {
  return new StandardStream(this, fd);
}

export function fileOpenToRead(this: Program, path: MaybeText): OpenFile {
  return attempt(this, () => {
    const place = Place.of(this);
    const file = place.system.open(place.resolve(path));
    if (file.status().type !== "Directory") return file;
    file.close();
    fail("EISDIR");
  });
}

export function fileOpenToWrite(
  this: Program,
  path: MaybeText,
  truncate: boolean,
  option: number,
  mode: number,
): OpenFile {
  return attempt(this, () => {
    const place = Place.of(this);
    const create = (["Never", "Ok", "Always"] as const)[option]!;
    return place.system.open(place.resolve(path), { create, truncate, mode });
  });
}

export function fileRead(
  this: Program,
  handle: Handle,
  buffer: Uint8Array,
  mayBlock: boolean,
): number {
  return use(this, handle, (file) => (buffer.length === 0 ? 0 : file.read(buffer, mayBlock)));
}

export function fileWrite(this: Program, handle: Handle, bytes: Uint8Array): number {
  return use(this, handle, (file) => file.write(bytes));
}

export function fileType(file: OpenFile): string {
  return file.status().type;
}

export function fileDescribe(this: Program, handle: Handle): Status {
  return use(this, handle, (file) => file.status());
}

export function fileMode(this: Program, handle: Handle): number {
  return fileDescribe.call(this, handle).mode;
}

export function fileSeek(this: Program, handle: Handle, origin: number, offset: Int): number {
  return use(this, handle, (file) => {
    const base = origin === 0 ? 0 : origin === 1 ? file.position : file.status().size;
    const position = base + Number(offset);
    if (position < 0 || !Number.isSafeInteger(position)) fail("EINVAL");
    return (file.position = position);
  });
}

export function fileSync(this: Program, handle: Handle): void {
  use(this, handle, (file) => file.sync?.());
}

export function fileClose(this: Program, handle: Handle): void {
  use(this, handle, (file) => file.close());
}

export function fileToChars(from: Uint8Array, to: Uint8Array, count: number): void {
  to.set(from.subarray(0, count));
}

export { fileToChars as fileToBytes };
