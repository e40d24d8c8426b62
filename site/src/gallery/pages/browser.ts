/**
 * A small browser, reading this site's own documentation. `WebVBT` fetches and
 * lays out the pages; the history and the progress line are added here.
 * @title Browser
 * @group Applications
 * @height 620
 * @wide
 */
import { type Axis, type Point, Rect } from "@m3ts/geometry";
import { TypeinVBT } from "@m3ts/lego";
import { ButtonVBT, HVSplit } from "@m3ts/split";
import {
  type Accessible,
  Leaf,
  PaintOp,
  SizeRange,
  type VBT,
} from "@m3ts/trestle";
import { WebVBT } from "@m3ts/webvbt";
import { margin } from "../parts.ts";

/** A rule that fills with colour while a page arrives. */
class Progress extends Leaf {
  #done = 1;

  put(done: number): void {
    this.#done = done;
    this.mark();
  }

  override shape(axis: Axis.T): SizeRange.T {
    return axis === "Hor" ? SizeRange.flexible : SizeRange.fixed(this.dip(2));
  }

  override repaint(): void {
    const { domain } = this;
    const east = domain.west + Math.round(Rect.horSize(domain) * this.#done);
    this.paintTint(domain, PaintOp.themed("border"));
    if (this.#done < 1)
      this.paintTint({ ...domain, east }, PaintOp.themed("accent"));
  }

  override describe(): Accessible {
    const value = this.#done;
    return { role: "progressbar", name: "Loaded", min: 0, max: 1, value };
  }
}

class Browser extends WebVBT {
  readonly progress = new Progress();
  readonly backButton = new ButtonVBT("Back", () => this.back());
  readonly stopButton = new ButtonVBT("Stop", () => this.halt());
  readonly address = new TypeinVBT({
    label: "Address",
    action: (text) => this.hotlink(URL.parse(text, this.url)?.href ?? text),
  });
  readonly #history: { url: string; offset?: Point.T }[] = [];
  /** What to do once the page that is on its way is in view. */
  #onArrival: (() => void) | undefined;
  #images = 0;

  visit(url: string, onArrival: () => void = () => {}): Promise<boolean> {
    this.#onArrival = onArrival;
    this.#images = 0;
    this.address.setText(url);
    this.#showState(0.1);
    return this.fetch(url);
  }

  back(): void {
    const last = this.#history.at(-1);
    if (last === undefined) return;
    void this.visit(last.url, () => {
      this.#history.pop();
      if (last.offset && this.page?.kind === "HTML")
        this.page.vbt.scrollTo(last.offset);
    });
  }

  halt(): void {
    this.stop();
    this.address.setText(this.url ?? "");
    this.#showState(1);
  }

  override hotlink(link: string): void {
    const { url, page } = this;
    const offset = page?.kind === "HTML" ? page.vbt.offset : undefined;
    void this.visit(link, () => url && this.#history.push({ url, offset }));
  }

  override ready(remImages: number): void {
    // The library's pages begin with menus, and mark where their text starts.
    const isNew = this.#onArrival !== undefined && !this.url?.includes("#");
    if (isNew && this.page?.kind === "HTML") this.page.vbt.goTo("main-text");
    this.#onArrival?.();
    this.#onArrival = undefined;
    this.#images = Math.max(this.#images, remImages);
    this.address.setText(this.url ?? "");
    this.#showState(1 - remImages / (this.#images + 1));
  }

  #showState(done: number): void {
    this.progress.put(done);
    this.stopButton.inert = done === 1;
    this.backButton.inert = this.#history.length === 0;
  }
}

export default async function browser(): Promise<VBT> {
  const web = new Browser({ style: "Background" });
  const controls = [web.backButton, web.stopButton, web.address];
  const bar = new HVSplit(
    "Hor",
    controls.map((v) => margin(v, 0.8)),
  );
  await web.visit(new URL("../docs/index.html", location.href).href);
  return new HVSplit("Ver", [margin(bar, 1.2), web.progress, web]);
}
