// A theme gives colours to roles. VBTs paint with roles, so they follow the screen's theme.

/**
 * What a colour is for.
 *
 * - `bg`, `fg`, `muted`: the page, its text, and its secondary or disabled text.
 * - `surface`, `border`: bars and panels, and the lines between things.
 * - `control`, `controlHover`, `controlPressed`, `controlBorder`: the face and edge of a button.
 * - `accent`, `onAccent`: what is chosen or current, and text upon it.
 * - `selection`: behind selected text and rows. `highlight`: a translucent wash of the accent.
 * - `focus`, `danger`: the focus ring, and errors. `veil`: a translucent wash over what is disabled.
 * - `desktop`, `windowBorder`, `shadow`: behind the windows, around them, and beneath them.
 */
export type Role =
  | "bg"
  | "fg"
  | "muted"
  | "surface"
  | "border"
  | "control"
  | "controlHover"
  | "controlPressed"
  | "controlBorder"
  | "accent"
  | "onAccent"
  | "selection"
  | "highlight"
  | "focus"
  | "danger"
  | "veil"
  | "desktop"
  | "windowBorder"
  | "shadow";

/** A colour for every role, as `#rrggbb` or `#rrggbbaa`. */
export type T = Readonly<Record<Role, string>>;

/** Dark text on white. */
export const light: T = {
  bg: "#ffffff",
  fg: "#1c2128",
  muted: "#636c78",
  surface: "#f4f5f7",
  border: "#d8dce2",
  control: "#fafbfc",
  controlHover: "#eef0f3",
  controlPressed: "#dfe3e8",
  controlBorder: "#c2c8d0",
  accent: "#2f62d8",
  onAccent: "#ffffff",
  selection: "#cfdefc",
  highlight: "#2f62d866",
  focus: "#2f62d8",
  danger: "#c62f3b",
  veil: "#ffffff90",
  desktop: "#e9edf3",
  windowBorder: "#b4bbc6",
  shadow: "#16233d30",
};

/** Light text on charcoal. */
export const dark: T = {
  bg: "#1b1e24",
  fg: "#e4e7ec",
  muted: "#9aa3b0",
  surface: "#252930",
  border: "#383e48",
  control: "#2d323b",
  controlHover: "#373d48",
  controlPressed: "#434b58",
  controlBorder: "#4d5563",
  accent: "#7ea6ff",
  onAccent: "#10141b",
  selection: "#2f4673",
  highlight: "#7ea6ff73",
  focus: "#8fb2ff",
  danger: "#ff8189",
  veil: "#1b1e2490",
  desktop: "#111317",
  windowBorder: "#4a515e",
  shadow: "#00000099",
};
