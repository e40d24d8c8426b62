// Time.i3, Tick.i3 and RTCalendar.i3

import { RuntimeError, Text, Word } from "@m3ts/m3core";
import { type Program, Raised } from "@m3ts/m3core/runtime";
import type { Int, MaybeText } from "./values.ts";

export function timeNow(): number {
  return Date.now() / 1000;
}

export function tickNow(): number {
  return Math.floor(performance.now() * 1000);
}

export function tickToSeconds(ticks: Int): number {
  return Number(Word.toUnsigned(ticks)) / 1e6;
}

export function tickFromSeconds(seconds: number): Int {
  const ticks = Math.round(seconds * 1e6) + 0;
  if (!(ticks >= 0 && ticks < 2 ** 63)) throw new Raised("Tick.Overflow");
  return Number.isSafeInteger(ticks) ? ticks : BigInt(ticks);
}

/** A `Date.T`. */
export interface CalendarDate {
  readonly year: Int;
  readonly month: number;
  readonly day: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly offset: Int;
  readonly zone: MaybeText;
  readonly weekDay: number;
}

export function calendarFromTime(this: Program, time: number, utc: boolean): CalendarDate {
  const moment = new Date(Math.floor(time) * 1000);
  const offset = utc ? 0 : secondsBehind(moment);
  const shown = new Date(moment.getTime() - offset * 1000);
  if (!(shown.getUTCFullYear() >= 0)) {
    throw new RuntimeError.E("ValueOutOfRange", `The time ${time} has no date.`);
  }
  return {
    year: shown.getUTCFullYear(),
    month: shown.getUTCMonth(),
    day: shown.getUTCDate(),
    hour: shown.getUTCHours(),
    minute: shown.getUTCMinutes(),
    second: shown.getUTCSeconds(),
    offset,
    zone: utc ? "UTC" : zoneName(this.state(zoneFormat), moment),
    weekDay: shown.getUTCDay(),
  };
}

/** `getTimezoneOffset` drops the odd seconds that zones had before they were standardized. */
function secondsBehind(moment: Date): number {
  const shown = new Date(0);
  shown.setUTCFullYear(moment.getFullYear(), moment.getMonth(), moment.getDate());
  shown.setUTCHours(moment.getHours(), moment.getMinutes(), moment.getSeconds());
  return (moment.getTime() - shown.getTime()) / 1000;
}

const zoneFormat = (): Intl.DateTimeFormat =>
  new Intl.DateTimeFormat("en-US", { timeZoneName: "short" });

function zoneName(format: Intl.DateTimeFormat, moment: Date): string {
  const part = format.formatToParts(moment).find(({ type }) => type === "timeZoneName");
  return Text.fromUnicode(part!.value);
}

export function calendarToTime(date: CalendarDate): number {
  const moment = new Date(0);
  moment.setUTCFullYear(Number(date.year), date.month, date.day);
  const time = moment.setUTCHours(date.hour, date.minute, date.second + Number(date.offset));
  if (Number.isNaN(time)) throw new Raised("Date.Error");
  return time / 1000;
}
