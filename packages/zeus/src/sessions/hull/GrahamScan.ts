import { FormsVBT } from "@m3ts/formsvbt";
import { Algorithm } from "../../Algorithm.ts";
import { hullForm } from "../../generated/sessions.ts";
import type { ZeusPanel } from "../../ZeusPanel.ts";
import { randomFrom } from "../random.ts";
import {
  distance,
  extent,
  type HullEvents,
  type HullFeedback,
  isSite,
  maxSites,
  type Site,
  turn,
} from "./plane.ts";

const code = `
  p[0] = the lowest point        @anchor
  sort the rest by their angle   @sort
  for each point q of p
    # a, b: the top of the stack
    while a, b, q is no left turn  @test
      pop b                      @pop
    push q                       @push
  the stack is the hull          @close`;

/** The convex hull of points that the viewer may add, move and remove. */
export class GrahamScan extends Algorithm<HullEvents, HullFeedback> {
  readonly #panel: ZeusPanel;
  #seed = 1;
  #sites: readonly Site[] = this.#scatter(Math.sqrt);

  constructor(panel: ZeusPanel) {
    const form = new FormsVBT(hullForm, { file: "hull.fv", raw: true });
    super(undefined, { data: form, codeViews: { Code: code } });
    this.#panel = panel;
    form.attach("scatter", () => this.#edit(this.#scatter(Math.sqrt)));
    form.attach("ring", () => this.#edit(this.#scatter((r) => 0.8 + r / 5)));
    form.attach("clear", () => this.#edit([]));
    this.on("add", (site) => this.#edit([...this.#sites, site]));
    this.on("move", (p, to) => this.#edit(this.#sites.with(p, to)));
    this.on("remove", (p) => this.#edit(this.#sites.toSpliced(p, 1)));
  }

  override async run(): Promise<void> {
    if (this.#sites.length < 3) {
      await this.#panel.startFeedback(this, "a hull needs three points. Click to add them.");
    }
    const sites = this.#sites;
    const site = (p: number | undefined): Site => sites[p!]!;

    const [lowest, ...rest] = [...sites.keys()].sort(
      (p, q) => site(p)[1] - site(q)[1] || site(p)[0] - site(q)[0],
    );
    await this.at("anchor").raise("anchor", lowest!);
    const origin = site(lowest);
    rest.sort(
      (p, q) =>
        turn(origin, site(q), site(p)) || distance(origin, site(p)) - distance(origin, site(q)),
    );
    const order = [lowest!, ...rest];
    await this.at("sort").raise("sort", order);

    const stack: number[] = [];
    for (const q of order) {
      while (stack.length >= 2) {
        const left = turn(site(stack.at(-2)), site(stack.at(-1)), site(q)) > 0;
        await this.at("test").raise("test", q, left);
        if (left) break;
        stack.pop();
        await this.at("pop").raise("pop");
      }
      stack.push(q);
      await this.at("push").raise("push", q);
    }
    await this.at("close").raise("close");
  }

  override preview(): void {
    this.update("load", this.#sites);
  }

  override snapshot(): unknown {
    return this.#sites;
  }

  override restore(state: unknown): void {
    if (!Array.isArray(state) || !state.every(isSite) || !isInput(state)) {
      throw new Error(`It needs up to ${maxSites} different points within ${extent.join(" by ")}.`);
    }
    this.#sites = state;
  }

  /** An edit ends a scan that is under way, but not one that is still waiting for its points. */
  #edit(sites: readonly Site[]): void {
    if (!isInput(sites)) return;
    this.#sites = sites;
    if (this.#panel.state !== "Feedback") return this.reset();
    this.preview();
    if (sites.length >= 3) this.#panel.endFeedback(this);
  }

  /** Points in an ellipse, too far apart to hide one another. `reach` shapes how far out they lie. */
  #scatter(reach: (uniform: number) => number): Site[] {
    const random = randomFrom(this.#seed++);
    const sites: Site[] = [];
    while (sites.length < 14) {
      const [angle, r] = [2 * Math.PI * random(), reach(random())];
      const along = (size: number, x: number): number => Math.round((size * (1 + r * x)) / 2);
      const site = [along(extent[0], Math.cos(angle)), along(extent[1], Math.sin(angle))] as const;
      if (sites.every((other) => distance(site, other) > 11)) sites.push(site);
    }
    return sites;
  }
}

function isInput(sites: readonly Site[]): boolean {
  return sites.length <= maxSites && new Set(sites.map(String)).size === sites.length;
}
