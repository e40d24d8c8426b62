// How a window system treats its user, and when the user last did anything.
import { unpackColor } from "../resources/Color.ts";
import * as Theme from "../resources/Theme.ts";
import type { Parameters } from "../system/Parameters.ts";
import type { Screen } from "../system/Screen.ts";
import type { Trestle } from "../system/Trestle.ts";
import type { TimeStamp } from "../vbt/events.ts";

/** The time of the last input event, on `trsl.clock`. */
export function lastCeded(trsl: Trestle): TimeStamp {
  return trsl.lastEvent;
}

/** The parameters now in force. */
export function getParameters(trsl: Trestle): Parameters {
  return {
    ...trsl.parameters,
    blackOnWhite: trsl.getScreens().every(isLight),
    fastTimeout: 0,
    slowTimeout: 0,
    flashNever: true,
    flashOnce: false,
    mouseThreshhold: 0,
    mouseMultiplier: 1,
  };
}

/** Changes the given parameters, except those that are fixed. */
export function setParameters(change: Partial<Parameters>, trsl: Trestle): void {
  const old = getParameters(trsl);
  const {
    peekABooCursor = old.peekABooCursor,
    autorepeat = old.autorepeat,
    blackOnWhite = old.blackOnWhite,
  } = change;
  const { doubleClickInterval = old.doubleClickInterval, safetyRadius = old.safetyRadius } = change;
  for (const [name, value] of Object.entries({ doubleClickInterval, safetyRadius })) {
    if (!(value >= 0 && value < Infinity))
      throw new RangeError(`${name} must be zero or more, not ${value}.`);
  }
  trsl.parameters = { peekABooCursor, autorepeat, doubleClickInterval, safetyRadius };
  if (blackOnWhite === old.blackOnWhite) return;
  for (const screen of trsl.getScreens())
    screen.configure({ theme: blackOnWhite ? Theme.light : Theme.dark });
}

function isLight({ type }: Screen): boolean {
  const [back, front] = [unpackColor(type.op.color("bg")), unpackColor(type.op.color("fg"))];
  return back.r + back.g + back.b > front.r + front.g + front.b;
}
