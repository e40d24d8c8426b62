import { type Point, Rect } from "@m3ts/geometry";
import {
  type AccessibleNode,
  type Button,
  type InstallOptions,
  ManualClock,
  type Modifier,
  type RawPixmap,
  type Screen,
  type ScreenSettings,
  type ScrnCursor,
  type Theme,
  Trestle,
  type TrestleOptions,
  VBT,
} from "@m3ts/trestle";
import { CanvasSurface } from "../canvas/CanvasSurface.ts";
import { CanvasTypesetter } from "../canvas/CanvasTypesetter.ts";
import type { Context } from "../canvas/context.ts";
import { maxSide } from "../canvas/limits.ts";
import { parseChord } from "./chords.ts";
import { bundledFonts, createContext, encodePNG } from "./skia.ts";

/** What a headless screen is like. The clock is a `ManualClock` unless one is given. */
export interface HeadlessOptions extends TrestleOptions {
  /** In CSS pixels; 640 unless given. */
  readonly width?: number;
  /** In CSS pixels; 480 unless given. */
  readonly height?: number;
  /** The screen's pixels per CSS pixel; 1 unless given. */
  readonly pixelRatio?: number;
  /** `Theme.light` unless given. */
  readonly theme?: Theme.T;
  /** A window system to join, in place of a new one. */
  readonly trestle?: Trestle;
}

/** A point of the screen, or the middle of a VBT or of an accessible node. */
export type Target = Point.T | VBT | AccessibleNode;

/** How to click. */
export interface ClickOptions {
  /** `MouseL` unless given. */
  readonly button?: Button;
  /** The keys held meanwhile. */
  readonly modifiers?: readonly Modifier[];
}

/** A screen in memory, for tests and for pictures. Every method leaves it laid out and painted. */
export class HeadlessScreen {
  /** The window system. */
  readonly trestle: Trestle;
  /** This screen within it. */
  readonly screen: Screen;
  /** The text on the clipboard. */
  clipboard = "";
  readonly #context: Context;
  #size: { width: number; height: number; pixelRatio: number };
  #cursor: ScrnCursor.Shape = "default";

  /** Makes a screen that shows an empty desktop. */
  constructor(options: HeadlessOptions = {}) {
    const { width = 640, height = 480, pixelRatio = 1, theme, clock = new ManualClock() } = options;
    this.#size = { width, height, pixelRatio };
    const settings = inPixels(this.#size);
    this.#context = createContext(settings.width, settings.height);
    const typesetter = new CanvasTypesetter(createContext(1, 1), bundledFonts);
    const device = {
      typesetter,
      surface: new CanvasSurface(this.#context, createContext, typesetter),
      showCursor: (shape: ScrnCursor.Shape) => void (this.#cursor = shape),
      frameDone: () => {},
    };
    const clipboard = options.clipboard ?? {
      readText: () => Promise.resolve(this.clipboard),
      writeText: (text: string) => Promise.resolve(void (this.clipboard = text)),
    };
    this.trestle = options.trestle ?? new Trestle({ ...options, clock, clipboard });
    this.screen = this.trestle.addScreen(device, { ...settings, theme });
  }

  /** Makes a screen that `v` fills. */
  static show(v: VBT, options?: HeadlessOptions): HeadlessScreen {
    const headless = new HeadlessScreen(options);
    headless.install(v, { at: "fill" });
    return headless;
  }

  /** Shows `v` in a window on this screen. */
  install(v: VBT, options: Omit<InstallOptions, "screen"> = {}): void {
    this.trestle.install(v, { ...options, screen: this.screen.id });
    this.flush();
  }

  /** Changes the size in CSS pixels, and perhaps the pixel ratio. */
  resize(width: number, height: number, pixelRatio: number = this.#size.pixelRatio): void {
    const settings = inPixels({ width, height, pixelRatio });
    this.#size = { width, height, pixelRatio };
    Object.assign(this.#context.canvas, {
      width: settings.width || 1,
      height: settings.height || 1,
    });
    this.screen.configure(settings);
    this.screen.forceRepaint();
    this.flush();
  }

  /** Lays out and paints whatever is waiting. */
  flush(): void {
    this.trestle.flush();
  }

  /** Advances the `ManualClock` by `ms`, running timers, frames and promises on the way. */
  async advance(ms: number): Promise<void> {
    const { clock } = this.trestle;
    if (!(clock instanceof ManualClock)) throw new TypeError("Only a ManualClock can be advanced.");
    await clock.advance(ms);
    this.flush();
  }

  /** Deletes the windows, and takes the screen out of its window system. */
  close(): void {
    this.screen.close();
  }

  // The mouse.

  /** Moves the mouse to `target`. */
  move(target: Target, modifiers: readonly Modifier[] = []): void {
    this.trestle.pointer.move(this.screen, this.#pointOf(target), modifiers);
    this.flush();
  }

  /** Presses `button` where the mouse is. */
  down(button: Button = "MouseL"): void {
    this.trestle.pointer.button(button, true);
    this.flush();
  }

  /** Releases `button` where the mouse is. */
  up(button: Button = "MouseL"): void {
    this.trestle.pointer.button(button, false);
    this.flush();
  }

  /** Clicks on `target`. Two clicks on one spot are a double click unless the clock is advanced between. */
  click(target: Target, options: ClickOptions = {}): void {
    const pt = this.#pointOf(target);
    this.drag(pt, pt, options);
  }

  /** Presses at `from`, moves to `to`, and releases there. */
  drag(from: Target, to: Target, { button, modifiers }: ClickOptions = {}): void {
    this.move(from, modifiers);
    this.down(button);
    this.move(to, modifiers);
    this.up(button);
  }

  /** Turns the wheel by `delta` pixels over `target`. Returns whether anything scrolled. */
  wheel(target: Target, delta: Point.T, modifiers: readonly Modifier[] = []): boolean {
    this.move(target, modifiers);
    const used = this.trestle.pointer.wheel(delta);
    this.flush();
    return used;
  }

  // The keyboard.

  /**
   * Presses and releases each of `chords`, such as `"a"`, `"Enter"` or `"Control+Shift+Home"`. As in
   * a browser, a key that no VBT uses types its character, and Control-C, -X and -V use the clipboard.
   */
  press(...chords: string[]): void {
    for (const { key, modifiers } of chords.map(parseChord)) this.#stroke(key, modifiers);
  }

  /** Presses the key for each character of `text`. */
  type(text: string): void {
    for (const character of text)
      this.#stroke({ "\n": "Enter", "\t": "Tab" }[character] ?? character, []);
  }

  /** Shows `draft` as an input method does while composing. */
  compose(draft: string): void {
    this.trestle.keyboard.text("Composing", draft);
    this.flush();
  }

  /** Ends a composition with the result `text`. */
  commit(text: string): void {
    this.trestle.keyboard.text("Composing", "");
    if (text !== "") this.trestle.keyboard.text("Typed", text);
    this.flush();
  }

  // What is shown.

  /** The cursor's shape: a CSS name, or an image. */
  get cursor(): ScrnCursor.Shape {
    this.flush();
    return this.#cursor;
  }

  /** The colour at `target`, as `#rrggbb`. */
  pixel(target: Target): string {
    const pt = this.#pointOf(target);
    return `#${(this.capture(Rect.fromPoint(pt)).get(pt) >>> 8).toString(16).padStart(6, "0")}`;
  }

  /** A copy of the pixels in `clip`; by default, all of them. */
  capture(clip?: Rect.T): RawPixmap {
    this.flush();
    return this.screen.capture(clip);
  }

  /** The screen as the bytes of a PNG file. */
  toPNG(): Uint8Array {
    this.flush();
    return encodePNG(this.#context);
  }

  /** Every node that assistive technology would find, in order; or only those of `role`. */
  findAll(role?: string): AccessibleNode[] {
    this.flush();
    const all = (node: AccessibleNode): AccessibleNode[] => [node, ...node.children.flatMap(all)];
    return this.screen
      .accessibleTree()
      .flatMap(all)
      .filter((node) => role === undefined || node.role === role);
  }

  /** The first node of `role`, and of `name` if that is given. Throws if there is none. */
  find(role: string, name?: string): AccessibleNode {
    const nodes = this.findAll(role);
    const found = nodes.find((node) => name === undefined || node.name === name);
    if (found) return found;
    const others = nodes.map((node) => JSON.stringify(node.name ?? "")).join(", ") || "none";
    throw new Error(
      `The screen has no ${role}${name === undefined ? "" : ` named "${name}"`}; it has ${others}.`,
    );
  }

  #stroke(key: string, modifiers: readonly Modifier[]): void {
    const { keyboard } = this.trestle;
    const command = modifiers.includes("Control") || modifiers.includes("Meta");
    if (!keyboard.key({ key, modifiers, wentDown: true })) {
      if (command && key === "c") this.clipboard = keyboard.copy() ?? this.clipboard;
      else if (command && key === "x") this.clipboard = keyboard.cut() ?? this.clipboard;
      else if (command && key === "v") keyboard.text("Pasted", this.clipboard);
      else if (!command && Array.from(key).length === 1) keyboard.text("Typed", key);
    }
    keyboard.key({ key, modifiers, wentDown: false });
    this.flush();
  }

  #pointOf(target: Target): Point.T {
    this.flush();
    if (!(target instanceof VBT) && !("rect" in target)) return target;
    const rect = target instanceof VBT ? target.domain : target.rect;
    if (Rect.isEmpty(rect)) throw new Error("The target is not shown on the screen.");
    const middle = Rect.middle(rect);
    return target instanceof VBT ? Trestle.screenOf(target, middle)!.pt : middle;
  }
}

function inPixels({
  width,
  height,
  pixelRatio,
}: {
  width: number;
  height: number;
  pixelRatio: number;
}): ScreenSettings {
  const size = { width: Math.round(width * pixelRatio), height: Math.round(height * pixelRatio) };
  if (!(
    pixelRatio > 0 && [size.width, size.height].every((side) => side >= 0 && side <= maxSide)
  )) {
    throw new RangeError(
      `A screen's sides are 0 to ${maxSide} pixels, not ${width}×${height} at ratio ${pixelRatio}.`,
    );
  }
  return { ...size, pixelRatio };
}
