import type { Point, Rect } from "@m3ts/geometry";
import type * as ScrnColorMap from "../screenType/ScrnColorMap.ts";
import type { Screen } from "../system/Screen.ts";
import type { ScreenID } from "../vbt/events.ts";
import { HighlightVBT } from "../vbt/HighlightVBT.ts";
import type { VBT } from "../vbt/VBT.ts";

/** What a window is called. */
export interface Decoration {
  /** The program's name; the first part of the window's full name. */
  readonly applName: string;
  /** Tells the program's windows apart; the second part. */
  readonly inst: string;
  /** In the title bar; `applName` and `inst` unless given. */
  readonly windowTitle: string;
  /** On the icon; `windowTitle` unless given. */
  readonly iconTitle: string;
}

/** What a new window is called, and where it goes. */
export interface InstallOptions extends Partial<Decoration> {
  /** The first screen unless given. */
  readonly screen?: ScreenID;
  /** The corner or rectangle of the frame; `"fill"` is the whole screen, without a frame. */
  readonly at?: Point.T | Rect.T | "fill";
}

/** Where a window is. An iconic one keeps the rectangle that it will open to. */
export interface Placement {
  readonly screen: Screen;
  readonly rect: Rect.T;
  readonly iconic: boolean;
}

/** An installed VBT, and what the window manager knows of it. */
export class Window {
  readonly client: VBT;
  readonly highlighter: HighlightVBT;
  /** Resolves when the window is deleted. */
  readonly deleted: Promise<void>;
  /** The VBT that the screen holds: a frame around the highlighter, or the highlighter itself. */
  top: VBT;
  placement: Placement;
  /** Makes the full name unique. */
  serial = 0;
  #given: Partial<Decoration> = {};
  #resolve: () => void = () => {};
  readonly #repaint = (): void => this.client.forceRepaint();

  constructor(client: VBT, placement: Placement) {
    this.client = client;
    this.top = this.highlighter = new HighlightVBT(client);
    this.placement = placement;
    this.deleted = new Promise((resolve) => (this.#resolve = resolve));
  }

  get decoration(): Decoration {
    const { applName = "Trestle", inst = "" } = this.#given;
    const { windowTitle = `${applName} ${inst}`.trim(), iconTitle = windowTitle } = this.#given;
    return { applName, inst, windowTitle, iconTitle };
  }

  get name(): string {
    const { applName, inst } = this.decoration;
    return `${applName} ${inst} ${this.serial}`;
  }

  /** Whether the window has a frame, and so can be moved. */
  get framed(): boolean {
    return this.top !== this.highlighter;
  }

  /** Changes the given names, and takes the least serial that no namesake among `windows` has. */
  decorate(change: Partial<Decoration>, windows: readonly Window[]): void {
    const given = Object.entries<string | undefined>(change).filter(
      ([, text]) => text !== undefined,
    );
    this.#given = { ...this.#given, ...Object.fromEntries(given) };
    const taken = new Set(windows.filter((other) => other !== this).map(({ name }) => name));
    if (this.serial === 0 || taken.has(this.name)) this.serial = 1;
    while (taken.has(this.name)) this.serial++;
    if (this.framed) this.top.forceRepaint();
  }

  setColorMap(map: ScrnColorMap.T | undefined): void {
    this.highlighter._state.colorMap?.watchers.delete(this.#repaint);
    this.highlighter._state.colorMap = map;
    map?.watchers.add(this.#repaint);
    this.#repaint();
  }

  /** Frees the client, once the window is off the screen. */
  close(): void {
    this.setColorMap(undefined);
    this.highlighter.replaceChild(undefined);
    this.#resolve();
  }
}
