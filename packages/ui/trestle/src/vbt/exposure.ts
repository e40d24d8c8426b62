// Which pixels of the screen belong to a VBT.
import { Point, Rect, Region } from "@m3ts/geometry";
import type { Pen, State } from "./State.ts";
import type { VBT } from "./VBT.ts";

/** `region` moved by `offset`, which is nearly always zero. */
export function moved(region: Region.T, offset: Point.T): Region.T {
  return offset.h === 0 && offset.v === 0 ? region : Region.add(region, offset);
}

/** What turns `v`'s coordinates into those of the root of its tree. */
export function offsetOf(v: VBT): Point.T {
  let offset = Point.origin;
  for (let p = v.parent; p; p = p.parent) offset = Point.add(offset, p.childOrigin());
  return offset;
}

/** The pen for painting `v` outside a repaint, or `undefined` if it is on no screen. */
export function exposedPen(v: VBT): Pen | undefined {
  const { screen, domain } = v._state;
  if (screen === undefined) return undefined;
  let [clip, overlaid, offset] = [Region.fromRect(domain), Region.empty, Point.origin];
  for (let ch = v, p = v.parent; p && !Region.isEmpty(clip); ch = p, p = p.parent) {
    const origin = p.childOrigin();
    offset = Point.add(offset, origin);
    clip = p.unobscured(ch, Region.meetRect(p.domain, moved(clip, origin)));
    overlaid = Region.meet(clip, Region.join(moved(overlaid, origin), p.overlay(ch)));
  }
  return { screen, offset, clip, overlaid };
}

/** Has the visible part of `region` of `v` repainted in the next frame. */
export function damage(v: VBT, region: Region.T): void {
  const { screen, covered, domain }: State = v._state;
  if (screen === undefined || covered || Rect.isEmpty(domain)) return;
  let bad = Region.meetRect(domain, region);
  for (let ch = v, p = v.parent; p; ch = p, p = p.parent) {
    if (p._state.covered || Region.isEmpty(bad)) return;
    bad = p.unobscured(ch, Region.meetRect(p.domain, moved(bad, p.childOrigin())));
  }
  screen.damage(bad);
}

/** The VBTs that control the screen point `pt`, from `root` down, stopping short of inert ones. */
export function controllers(root: VBT, pt: Point.T): VBT[] {
  const path: VBT[] = [];
  let local = pt;
  for (let v: VBT | undefined = root; v && !v.inert;) {
    path.push(v);
    const beyond = v._state.portal?.(local);
    if (beyond) return [...path, ...controllers(beyond.root, beyond.pt)];
    if (!v.isSplit()) break;
    const ch: VBT | undefined = v.locate(local);
    local = Point.sub(local, v.childOrigin());
    v = ch;
  }
  return path;
}
