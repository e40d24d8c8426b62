import { Point, PolyRegion, Rect, Region } from "@m3ts/geometry";
import type { RawPixmap } from "../resources/RawPixmap.ts";
import * as Theme from "../resources/Theme.ts";
import { cssResolution, ScreenType } from "../screenType/ScreenType.ts";
import type * as ScrnCursor from "../screenType/ScrnCursor.ts";
import type { AccessibleNode } from "../vbt/Accessible.ts";
import * as deliver from "../vbt/deliver.ts";
import type { ScreenID } from "../vbt/events.ts";
import type { VBT } from "../vbt/VBT.ts";
import { ZSplit } from "../ZSplit/ZSplit.ts";
import { accessibleTree } from "./accessibleTree.ts";
import type { Device, PaintCommand } from "./Device.ts";
import { Backdrop, ScreenRoot, ScreenStack } from "./ScreenRoot.ts";
import type { Trestle } from "./Trestle.ts";

/** The size and look of a screen. */
export interface ScreenSettings {
  /** In the screen's own pixels. */
  readonly width: number;
  /** In the screen's own pixels. */
  readonly height: number;
  /** The screen's pixels per CSS pixel; 1 unless given. */
  readonly pixelRatio?: number | undefined;
  /** `Theme.light` unless given. */
  readonly theme?: Theme.T | undefined;
}

/** One display of a window system: a device, and the tree of VBTs that it shows. */
export class Screen {
  /** The window system. */
  readonly trestle: Trestle;
  /** Names the screen within it. */
  readonly id: ScreenID;
  /** @internal */
  readonly windows: ZSplit = new ZSplit(new Backdrop());
  /** @internal */
  readonly stack: ScreenStack = new ScreenStack();
  /** Pop-ups, over the stack. @internal */
  readonly layers: ZSplit = new ZSplit(this.stack);
  /** @internal */
  readonly root: ScreenRoot = new ScreenRoot(this.layers);
  /** The VBTs that have taken over the mouse, latest last. @internal */
  mouseOwners: VBT[] = [];
  /** Called after each frame that changed the pixels. @internal */
  readonly watchers: Map<VBT, () => void> = new Map();

  readonly #device: Device;
  #settings: Settled;
  #type: ScreenType;
  #damage = new PolyRegion();
  #changed = false;
  #cursor: ScrnCursor.Shape = "default";

  /** @internal */
  constructor(trestle: Trestle, id: ScreenID, device: Device, settings: ScreenSettings) {
    this.trestle = trestle;
    this.id = id;
    this.#device = device;
    this.#settings = checked(settings);
    this.#type = typeFor(device, this.#settings);
    this.stack.addChild(this.windows);
  }

  /** The screen's pixels. Its north-west corner is the origin. */
  get dom(): Rect.T {
    return Rect.fromSize(this.#settings.width, this.#settings.height);
  }

  /**
   * Turns the screen's coordinates into those that all screens share. They stand in a row, oldest at
   * the west, unless `setScreens` has been called since one last came, went or changed size.
   */
  get delta(): Point.T {
    const older = this.trestle.getScreens().filter(({ id }) => id < this.id);
    const h = older.reduce((width, { dom }) => width + dom.east, 0);
    return this.trestle.arrangement?.get(this) ?? { h, v: 0 };
  }

  /** The screen type of its windows. */
  get type(): ScreenType {
    return this.#type;
  }

  /** Changes the size, the pixel ratio or the theme. */
  configure(change: Partial<ScreenSettings>): void {
    const [before, after] = [this.#settings, checked({ ...this.#settings, ...change })];
    if (after.pixelRatio !== before.pixelRatio || after.theme !== before.theme) {
      this.#type = typeFor(this.#device, after, this.#type);
    }
    if (after.width !== before.width || after.height !== before.height)
      this.trestle.arrangement = undefined;
    this.#settings = after;
    deliver.rescreen(this.root, this, this.#type);
    this.trestle.desktop.refit(this, after.pixelRatio / before.pixelRatio);
    deliver.reshape(this.root, this.dom);
  }

  /** Has the whole screen repainted: for a device that has lost its pixels. */
  forceRepaint(): void {
    this.damage(Region.fromRect(this.dom));
  }

  /** A copy of the pixels in `clip`, as they were last painted. */
  capture(clip: Rect.T = Rect.full): RawPixmap {
    return this.#device.surface.capture(Rect.meet(clip, this.dom));
  }

  /** What the screen shows, as assistive technology should hear of it. */
  accessibleTree(): AccessibleNode[] {
    // Pop-ups come first among the layers, and belong last.
    const context = { offset: Point.origin, clip: this.dom, inert: false };
    return this.layers.children.toReversed().flatMap((layer) => accessibleTree(layer, context));
  }

  /** Deletes the screen's windows and takes it out of the window system. */
  close(): void {
    this.trestle.removeScreen(this);
    deliver.rescreen(this.root, undefined, undefined);
    this.#tellWatchers();
  }

  /** @internal */
  get mouseOwner(): VBT | undefined {
    return this.mouseOwners.findLast((v) => v.trestle === this.trestle);
  }

  /** @internal */
  damage(region: Region.T): void {
    if (Region.isEmpty(region)) return;
    this.#damage.joinRgn(region);
    this.trestle.frames.request();
  }

  /** The part of `region` whose pixels are up to date. @internal */
  undamaged(region: Region.T): Region.T {
    return this.#damage.complement(region);
  }

  /** @internal */
  paint(command: PaintCommand, offset: Point.T, clip: Region.T): void {
    this.#device.surface.paint(command, offset, clip);
    this.touch();
  }

  /** @internal */
  scroll(dest: Region.T, delta: Point.T): void {
    if (Region.isEmpty(dest)) return;
    this.#device.surface.scroll(dest, delta);
    this.touch();
  }

  /** Has the device told of a change at the end of the frame. @internal */
  touch(): void {
    this.#changed = true;
    this.trestle.frames.request();
  }

  /** @internal */
  showCursor(shape: ScrnCursor.Shape): void {
    if (shape !== this.#cursor) this.#device.showCursor((this.#cursor = shape));
  }

  /** @internal */
  needsFrame(): boolean {
    return this.#changed || !Rect.isEmpty(this.#damage.r);
  }

  /** Repaints the damage, and nothing else. @internal */
  paintDamage(): void {
    if (!this.needsFrame()) return;
    const clip = this.#damage.toRegion();
    this.#damage = new PolyRegion();
    deliver.repaint(this.root, {
      screen: this,
      offset: Point.origin,
      clip,
      overlaid: Region.empty,
    });
    this.#changed = false;
    this.#tellWatchers();
    this.#device.frameDone();
  }

  #tellWatchers(): void {
    for (const watcher of this.watchers.values()) watcher();
  }
}

type Settled = ScreenSettings & { readonly pixelRatio: number; readonly theme: Theme.T };

function checked(settings: ScreenSettings): Settled {
  const { width, height, pixelRatio = 1, theme = Theme.light } = settings;
  if (![width, height].every((size) => Number.isInteger(size) && size >= 0)) {
    throw new RangeError(`A screen's size must be whole pixels, not ${width}×${height}.`);
  }
  return { width, height, pixelRatio, theme };
}

function typeFor(device: Device, { pixelRatio, theme }: Settled, like?: ScreenType): ScreenType {
  const res = cssResolution * pixelRatio;
  return new ScreenType(device.typesetter, { Hor: res, Ver: res }, theme, like);
}
