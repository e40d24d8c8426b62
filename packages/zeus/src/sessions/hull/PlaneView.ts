import { Path, type Point, Rect } from "@m3ts/geometry";
import { PaintOp } from "@m3ts/trestle";
import { between, ink, paintDisc, paintLabel, pixel } from "../drawing.ts";
import type { Site } from "./plane.ts";
import { SiteEditor } from "./SiteEditor.ts";

const wash = PaintOp.fromHex("#1f9e8920");

/** An edge on its way from the top of the stack to a point, or back. */
interface Probe {
  readonly to: number;
  readonly op: PaintOp.T;
  readonly verdict?: string;
  reach: number;
}

/** The points, the rays that order them, and the stack as a chain of edges. */
export class PlaneView extends SiteEditor {
  #order: readonly number[] = [];
  #stack: number[] = [];
  #dropped = new Set<number>();
  #probe: Probe | undefined;
  #closed = false;

  constructor() {
    super();
    this.on("load", (sites) => {
      this.sites = sites;
      [this.#order, this.#stack, this.#dropped] = [[], [], new Set()];
      [this.#probe, this.#closed] = [undefined, false];
    });
    this.on("anchor", (lowest) => (this.#order = [lowest]));
    this.on("sort", (order) =>
      this.tween((t) => (this.#order = order.slice(0, Math.round(between(1, order.length, t)))), {
        duration: 2,
      }),
    );
    this.on("test", (to, left) => {
      const verdict = left ? "left turn" : "no left turn";
      return this.#extend({ to, op: left ? ink.amber : ink.red, verdict, reach: 0 });
    });
    this.on("pop", async () => {
      const to = this.#stack.pop()!;
      const probe = (this.#probe = { to, op: ink.red, reach: 1 });
      await this.tween((t) => (probe.reach = 1 - t));
      this.#dropped.add(to);
      this.#probe = undefined;
    });
    this.on("push", async (to) => {
      const tested = this.#probe?.to === to;
      if (!tested && this.#stack.length > 0) await this.#extend({ to, op: ink.accent, reach: 0 });
      this.#stack.push(to);
      this.#probe = undefined;
    });
    this.on("close", async () => {
      await this.#extend({ to: this.#stack[0]!, op: ink.accent, reach: 0 });
      [this.#probe, this.#closed] = [undefined, true];
    });
  }

  override repaint(): void {
    const at = (p: number): Point.T => this.toScreen(this.sites[p]!);
    for (const p of this.#closed ? [] : this.#order.slice(1)) {
      this.line(at(this.#order[0]!), at(p), { op: ink.faint, width: this.dip(1) });
    }
    this.#paintChain(this.#stack.map(at));
    const top = this.#stack.at(-1);
    if (this.#probe && top !== undefined) this.#paintProbe(at(top), this.#probe);
    for (const [p, site] of this.sites.entries()) this.#paintSite(p, site);
    this.paintEditing();
  }

  #extend(probe: Probe): Promise<void> {
    this.#probe = probe;
    return this.tween((t) => (probe.reach = t), { duration: 0.6 });
  }

  #paintChain([first, ...rest]: readonly Point.T[]): void {
    if (first === undefined || rest.length === 0) return;
    const path = rest.reduce((chain, pt) => chain.lineTo(pt), new Path().moveTo(first));
    if (this.#closed) this.fill(path.close(), { op: wash });
    const op = this.#closed ? ink.green : ink.accent;
    this.stroke(path, { op, width: this.dip(3), join: "Round", end: "Round" });
  }

  #paintProbe(from: Point.T, { to, op, verdict, reach }: Probe): void {
    const end = this.toScreen(this.sites[to]!);
    const tip = pixel(between(from.h, end.h, reach), between(from.v, end.v, reach));
    this.line(from, tip, { op, width: this.dip(3), end: "Round" });
    if (verdict === undefined) return;
    const [a, b, q] = [...this.#stack.slice(-2), to].map((p) => this.#order.indexOf(p));
    const corner = Rect.northWest(this.domain);
    const left = pixel(corner.h + this.dip(16), corner.v + this.dip(8));
    paintDisc(this, left, this.dip(4), op);
    const words = `a = ${a}, b = ${b}, q = ${q}: ${verdict}`;
    paintLabel(this, { ...left, h: left.h + this.dip(10) }, words, PaintOp.fg, 0);
  }

  /** Once it has its place in the order, a point is large enough to show that. */
  #paintSite(p: number, site: Site): void {
    const [center, rank] = [this.toScreen(site), this.#order.indexOf(p)];
    const op = this.#colorOf(p);
    paintDisc(this, center, this.dip(rank < 0 ? 6 : 10), op);
    const text = op === ink.faint ? ink.muted : PaintOp.themed("onAccent");
    if (rank >= 0) paintLabel(this, center, String(rank), text);
  }

  #colorOf(p: number): PaintOp.T {
    if (this.#stack.includes(p)) return this.#closed ? ink.green : ink.accent;
    if (p === this.#probe?.to) return this.#probe.op;
    if (this.#dropped.has(p)) return ink.faint;
    return p === this.#order[0] ? ink.accent : ink.muted;
  }
}
