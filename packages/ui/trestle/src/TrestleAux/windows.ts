// Windows, by VBT and by full name.
import type * as ScrnColorMap from "../screenType/ScrnColorMap.ts";
import type { Trestle } from "../system/Trestle.ts";
import type { VBT } from "../vbt/VBT.ts";
import { windowOf } from "../windows/Desktop.ts";

/** Makes `map` give the colours of everything of depth 8 that is painted in the window of `v`. */
export function setColorMap(v: VBT, map: ScrnColorMap.T): void {
  const window = windowOf(v);
  if (v.st?.cmap.owns(map)) window.setColorMap(map);
}

/** Exchanges the places of two windows. Does nothing unless both are framed windows of one system. */
export function swap(v: VBT, w: VBT): void {
  const desktop = v.trestle?.desktop;
  const [mine, yours] = [desktop?.find(v), desktop?.find(w)];
  if (mine && yours) desktop?.swap(mine, yours);
}

/** Exchanges the places of `v` and the window called `name`, if there is one. */
export function swapByName(v: VBT, name: string): void {
  const other = v.trestle?.desktop.named(name);
  if (other) swap(v, other.client);
}

/** The full name of the window of `v`: its `applName`, its `inst` and a number, with spaces between. */
export function getName(v: VBT): string {
  return windowOf(v).name;
}

/** The full names that start with `prefix`, oldest window first. */
export function nameList(prefix: string, trsl: Trestle): string[] {
  return trsl.desktop.windows.map(({ name }) => name).filter((name) => name.startsWith(prefix));
}

/** Opens the window of `v` near the one called `name`, or where it was if there is none. */
export function moveNearByName(v: VBT, name: string): void {
  const { trestle } = windowOf(v).placement.screen;
  trestle.moveNear(v, trestle.desktop.named(name)?.client);
}

/** Deletes the window called `name`, if there is one. */
export function deleteByName(name: string, trsl: Trestle): void {
  const window = trsl.desktop.named(name);
  if (window) trsl.delete(window.client);
}
