import type { Region } from "@m3ts/geometry";
import { Filter, PaintOp, type RGB, type ScreenType, Theme, type VBT } from "@m3ts/trestle";
import { brightness, fromHex, mix, toHex, white } from "./rgb.ts";

/** A fixed colour, or a role of the surrounding theme. */
export type Color = RGB | Theme.Role;

/** A background and a foreground, either of which may be left as it is. */
export interface Colors {
  /** Behind everything. */
  readonly bg?: Color | undefined;
  /** Text and lines. */
  readonly fg?: Color | undefined;
  /** Whether the domain is filled with `bg`; true unless given. A button paints its own face. */
  readonly fill?: boolean | undefined;
}

/**
 * A filter that gives its child a theme made from two colours. A fixed background brings faces,
 * edges and text that suit it. A fixed foreground alone is lightened where a dark theme would hide it.
 */
export class ColorVBT extends Filter {
  #colors: Colors;

  /** Colours `child`. */
  constructor(child: VBT | undefined, colors: Colors = {}) {
    super(child);
    this.#colors = colors;
  }

  /** The colours that were given. */
  get(): Colors {
    return this.#colors;
  }

  /** Changes those of the colours that `colors` has. */
  set(colors: Colors): void {
    this.#colors = { ...this.#colors, ...colors };
    this.rescreenChildren();
    this.mark();
  }

  /** The colour that `role` has for the child; without a screen, as under the light theme. */
  resolve(role: Theme.Role): RGB {
    return fromHex(themeFor(this.st?.theme ?? Theme.light, this.#colors)[role]);
  }

  /** Paints the background and the child. */
  override repaint(region: Region.T): void {
    const { bg, fill = true } = this.#colors;
    if (bg && fill) this.paintTint(this.domain, PaintOp.fromHex(toHex(this.resolve("bg"))));
    super.repaint(region);
  }

  /** The parent's type, in the new theme. */
  protected override childScreenType(st: ScreenType): ScreenType {
    return this.#colors.bg || this.#colors.fg ? st.themed(themeFor(st.theme, this.#colors)) : st;
  }
}

function themeFor(outer: Theme.T, { bg, fg }: Colors): Theme.T {
  const theme = typeof bg === "object" ? around(bg) : { ...outer, bg: outer[bg ?? "bg"] };
  if (typeof fg !== "object") return { ...theme, fg: theme[fg ?? "fg"] };
  const hidden = typeof bg !== "object" && isDark(fromHex(theme.bg)) && isDark(fg);
  const lift = hidden ? (0.7 - brightness(fg)) / (1 - brightness(fg)) : 0;
  return { ...theme, fg: toHex(mix(fg, white, lift)) };
}

function isDark(color: RGB): boolean {
  return brightness(color) < 0.5;
}

/** The light or the dark theme, whichever is nearer, with its neutral colours tinted by `bg`. */
function around(bg: RGB): Theme.T {
  const base = isDark(bg) ? Theme.dark : Theme.light;
  const toward = (goal: RGB, fraction: number): string => toHex(mix(bg, goal, fraction));
  const ink = (fraction: number): string => toward(fromHex(base.fg), fraction);
  const lit = isDark(bg) ? 0.08 : 0.4;
  return {
    ...base,
    bg: toHex(bg),
    muted: ink(0.68),
    surface: ink(0.05),
    border: ink(0.17),
    control: toward(white, lit),
    controlHover: isDark(bg) ? ink(0.16) : toward(white, lit / 3),
    controlPressed: ink(isDark(bg) ? 0.24 : 0.12),
    controlBorder: ink(0.3),
    selection: toward(fromHex(base.accent), 0.26),
    veil: `${toHex(bg)}90`,
  };
}
