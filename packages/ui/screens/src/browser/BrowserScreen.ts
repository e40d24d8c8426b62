import {
  type Cancel,
  type InstallOptions,
  type Screen,
  type ScreenSettings,
  type ScrnCursor,
  Theme,
  Trestle,
  type TrestleOptions,
  type VBT,
} from "@m3ts/trestle";
import { CanvasSurface } from "../canvas/CanvasSurface.ts";
import { CanvasTypesetter } from "../canvas/CanvasTypesetter.ts";
import type { Context } from "../canvas/context.ts";
import { maxSide } from "../canvas/limits.ts";
import { cssCursor } from "./cssCursor.ts";
import { FocusBridge } from "./FocusBridge.ts";
import { listenToKeyboard } from "./keyboardInput.ts";
import { Mirror } from "./Mirror.ts";
import { listenToPointer } from "./pointerInput.ts";

/** What a browser screen is like. */
export interface BrowserOptions extends TrestleOptions {
  /** Unless given, light or dark as the user's system is, now and when that changes. */
  readonly theme?: Theme.T;
  /** CSS font families for `sans`, `serif`, `mono`, or names of your own. Load web fonts first. */
  readonly fonts?: Readonly<Record<string, string>>;
  /** What assistive technology calls the screen. */
  readonly label?: string | undefined;
  /** A window system to join, in place of a new one. */
  readonly trestle?: Trestle;
}

const systemFonts = {
  sans: 'system-ui, "Segoe UI", Roboto, Helvetica, Arial, sans-serif',
  serif: 'Charter, Georgia, "Times New Roman", serif',
  mono: 'ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace',
};

/** The mirror lags painting by at most this many milliseconds, so that animation does not pay for it. */
const mirrorDelay = 150;

/** A screen on a canvas that fills an element, and follows its size and the display's pixel ratio. */
export class BrowserScreen {
  /** The window system. */
  readonly trestle: Trestle;
  /** This screen within it. */
  readonly screen: Screen;
  /** The canvas that it paints on. */
  readonly canvas: HTMLCanvasElement;
  readonly #host: HTMLElement;
  readonly #mirror: Mirror;
  readonly #focus: FocusBridge;
  readonly #listening = new AbortController();
  readonly #observer = new ResizeObserver(([entry]) => this.#resize(entry));
  #theme: Theme.T | undefined;
  #pixelRatio = devicePixelRatio;
  #mirrored: VBT | undefined;
  #cancelMirror: Cancel | undefined;

  /** Puts an empty desktop in `element`. If that has no height of its own, it gets 320 pixels. */
  constructor(element: HTMLElement, options: BrowserOptions = {}) {
    if (!(element instanceof Element))
      throw new TypeError(`A screen needs an element, not ${String(element)}.`);
    const document = element.ownerDocument;
    const { signal } = this.#listening;
    const create = (width: number, height: number): Context =>
      // Drawing in software keeps read-backs cheap, and partial repaints exact.
      Object.assign(document.createElement("canvas"), { width, height }).getContext("2d", {
        willReadFrequently: true,
      })!;

    const context = create(1, 1);
    this.canvas = context.canvas;
    this.canvas.style.cssText =
      "position:absolute;inset:0;width:100%;height:100%;touch-action:none";
    this.canvas.setAttribute("aria-hidden", "true");
    this.#host = hostIn(element, options.label);
    this.#mirror = new Mirror(document);
    this.#theme = options.theme;

    const stacks: Record<string, string> = { ...systemFonts, ...options.fonts };
    const typesetter = new CanvasTypesetter(create(1, 1), {
      families: Object.keys(stacks),
      stackOf: ({ family }) => stacks[family]!,
    });
    const device = {
      typesetter,
      surface: new CanvasSurface(context, create, typesetter),
      showCursor: (shape: ScrnCursor.Shape) =>
        void (this.canvas.style.cursor = cssCursor(shape, create)),
      frameDone: () => this.#frameDone(),
    };
    this.trestle = options.trestle ?? new Trestle({ clipboard: navigator.clipboard, ...options });
    this.screen = this.trestle.addScreen(device, { ...this.#fitCanvas(), theme: this.theme });
    this.#focus = new FocusBridge(this.#host, this.screen, this.#mirror, signal);
    this.#host.append(this.canvas, this.#mirror.element, this.#focus.field);

    listenToPointer(this.canvas, this.screen, signal, () => this.#syncPage(true));
    listenToKeyboard(this.#host, this.#focus.field, this.trestle, signal);
    // The next key may come before the next frame, and must find the page's focus in place.
    this.#host.addEventListener(
      "keydown",
      () => this.#focus.owner === this.#mirrored || this.#syncPage(false),
      { signal },
    );
    this.canvas.addEventListener("contextrestored", () => this.screen.forceRepaint(), { signal });
    prefersDark().addEventListener("change", () => this.screen.configure({ theme: this.theme }), {
      signal,
    });
    this.#observer.observe(this.canvas);
    this.#watchPixelRatio();
  }

  /** The colours. Set `undefined` to follow the user's system again. */
  get theme(): Theme.T {
    return this.#theme ?? (prefersDark().matches ? Theme.dark : Theme.light);
  }

  set theme(theme: Theme.T | undefined) {
    this.#theme = theme;
    this.screen.configure({ theme: this.theme });
  }

  /** Shows `v` in a window on this screen. */
  install(v: VBT, options: Omit<InstallOptions, "screen"> = {}): void {
    this.trestle.install(v, { ...options, screen: this.screen.id });
  }

  /** Gives the page's keyboard focus to this screen, as a click would. */
  focus(): void {
    this.#syncPage(true);
  }

  /** Deletes the windows, and removes every element, listener and timer. */
  close(): void {
    this.#listening.abort();
    this.#observer.disconnect();
    this.screen.close();
    this.trestle.flush();
    this.#cancelMirror?.();
    this.#host.remove();
  }

  /** Sizes the canvas to cover whole device pixels. A new size clears it. */
  #fitCanvas(entry?: ResizeObserverEntry): Omit<ScreenSettings, "theme"> {
    const pixelRatio = (this.#pixelRatio = devicePixelRatio);
    const box = entry?.contentRect ?? {
      width: this.#host.clientWidth,
      height: this.#host.clientHeight,
    };
    const exact = entry?.devicePixelContentBoxSize?.[0];
    const side = (css: number, snapped = NaN): number =>
      Math.min(
        maxSide,
        Math.abs(snapped - css * pixelRatio) <= 1 ? snapped : Math.round(css * pixelRatio),
      );
    const size = {
      width: side(box.width, exact?.inlineSize),
      height: side(box.height, exact?.blockSize),
    };
    if (size.width !== this.canvas.width || size.height !== this.canvas.height)
      Object.assign(this.canvas, size);
    return { ...size, pixelRatio };
  }

  /** Paints at once, since the page is about to show the cleared canvas. */
  #resize(entry?: ResizeObserverEntry): void {
    this.screen.configure(this.#fitCanvas(entry));
    this.trestle.flush();
  }

  #watchPixelRatio(): void {
    const changed = (): void => {
      this.#resize();
      this.#watchPixelRatio();
    };
    const query = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    query.addEventListener("change", changed, { once: true, signal: this.#listening.signal });
  }

  #frameDone(): void {
    if (this.#focus.owner !== this.#mirrored) this.#updateMirror(false);
    else
      this.#cancelMirror ??= this.trestle.clock.after(mirrorDelay, () => this.#updateMirror(false));
  }

  #syncPage(grab: boolean): void {
    if (this.#focus.owner === this.#mirrored) return this.#focus.sync(() => {}, grab);
    this.trestle.flush();
    this.#updateMirror(grab);
  }

  #updateMirror(grab: boolean): void {
    this.#cancelMirror?.();
    this.#cancelMirror = undefined;
    this.#mirrored = this.#focus.owner;
    this.#focus.sync(
      () => this.#mirror.update(this.screen.accessibleTree(), this.#pixelRatio),
      grab,
    );
  }
}

/** Makes `v` fill `element`. Close the result to take it out again. */
export function mount(v: VBT, element: HTMLElement, options?: BrowserOptions): BrowserScreen {
  const browser = new BrowserScreen(element, options);
  try {
    browser.install(v, { at: "fill" });
  } catch (error) {
    browser.close();
    throw error;
  }
  return browser;
}

function prefersDark(): MediaQueryList {
  return matchMedia("(prefers-color-scheme: dark)");
}

/** Appends the element that holds the canvas and is the screen's one stop in the page's Tab order. */
function hostIn(element: HTMLElement, label: string | undefined): HTMLElement {
  const host = element.appendChild(element.ownerDocument.createElement("div"));
  host.style.cssText = "position:relative;width:100%;height:100%;overflow:clip;outline:none";
  if (host.clientHeight === 0 && host.clientWidth > 0) host.style.minHeight = "320px";
  host.tabIndex = 0;
  host.setAttribute("role", "group");
  if (label !== undefined) host.setAttribute("aria-label", label);
  return host;
}
