// Region.i3, and the part of RTGeometry.i3 that serves PolyRegion.

import { PolyRegion, Region } from "@m3ts/geometry";
import { pointIn, rectIn, rectOut, regionIn, regionOut } from "./plane.ts";
import type { WidePoint, WideRect, WideRegion } from "./plane.ts";
import { type Int, present } from "./values.ts";

export function regionFromPoint(p: WidePoint): WideRegion {
  return regionOut(Region.fromPoint(pointIn(p)));
}

export function regionFromRect(r: WideRect): WideRegion {
  return regionOut(Region.fromRect(rectIn(r)));
}

export function regionFromRects(rects: readonly WideRect[]): WideRegion {
  return regionOut(Region.fromRects(rects.map(rectIn)));
}

export function regionToRects(rg: WideRegion): WideRect[] {
  return Region.toRects(regionIn(rg)).map(rectOut);
}

export function regionBoundingBox(rg: WideRegion): WideRect {
  return rg.r;
}

export function regionMaxSubset(r: WideRect, rg: WideRegion): WideRect {
  return rectOut(Region.maxSubset(rectIn(r), regionIn(rg)));
}

export function regionAdd(rg: WideRegion, p: WidePoint): WideRegion {
  return regionOut(Region.add(regionIn(rg), pointIn(p)));
}

export function regionAddHV(rg: WideRegion, h: Int, v: Int): WideRegion {
  return regionAdd(rg, { h, v });
}

export function regionSub(rg: WideRegion, p: WidePoint): WideRegion {
  return regionOut(Region.sub(regionIn(rg), pointIn(p)));
}

export function regionFlip(rg: WideRegion, hor: boolean, ver: boolean): WideRegion {
  return regionOut(Region.flip(regionIn(rg), hor, ver));
}

export function regionInset(rg: WideRegion, n: Int): WideRegion {
  return regionOut(Region.inset(regionIn(rg), Number(n)));
}

export function regionPlaceAxis(rg: WideRegion, n: Int, axis: number): WideRegion {
  return regionOut(Region.placeAxis(regionIn(rg), Number(n), axis === 0 ? "Hor" : "Ver"));
}

export function regionPlace(rg: WideRegion, h: Int, v: Int): WideRegion {
  return regionOut(Region.place(regionIn(rg), Number(h), Number(v)));
}

export function regionJoin(a: WideRegion, b: WideRegion): WideRegion {
  return regionOut(Region.join(regionIn(a), regionIn(b)));
}

export function regionJoinRect(r: WideRect, rg: WideRegion): WideRegion {
  return regionJoin({ r, p: null }, rg);
}

export function regionJoinRegions(regions: readonly WideRegion[] | null): WideRegion {
  return regionOut(Region.joinRegions(present(regions).map(regionIn)));
}

export function regionMeet(a: WideRegion, b: WideRegion): WideRegion {
  return regionOut(Region.meet(regionIn(a), regionIn(b)));
}

export function regionMeetRect(r: WideRect, rg: WideRegion): WideRegion {
  return regionMeet({ r, p: null }, rg);
}

export function regionDifference(a: WideRegion, b: WideRegion): WideRegion {
  return regionOut(Region.difference(regionIn(a), regionIn(b)));
}

export function regionSymmetricDifference(a: WideRegion, b: WideRegion): WideRegion {
  return regionOut(Region.symmetricDifference(regionIn(a), regionIn(b)));
}

export function regionIsEmpty(rg: WideRegion): boolean {
  return Region.isEmpty(regionIn(rg));
}

export function regionIsRect(rg: WideRegion): boolean {
  return Region.isRect(regionIn(rg));
}

export function regionMember(p: WidePoint, rg: WideRegion): boolean {
  return Region.member(pointIn(p), regionIn(rg));
}

export function regionEqual(a: WideRegion, b: WideRegion): boolean {
  return Region.equal(regionIn(a), regionIn(b));
}

export function regionSubset(a: WideRegion, b: WideRegion): boolean {
  return Region.subset(regionIn(a), regionIn(b));
}

export function regionSubsetRect(r: WideRect, rg: WideRegion): boolean {
  return Region.subsetRect(rectIn(r), regionIn(rg));
}

export function regionOverlap(a: WideRegion, b: WideRegion): boolean {
  return Region.overlap(regionIn(a), regionIn(b));
}

export function regionOverlapRect(r: WideRect, rg: WideRegion): boolean {
  return Region.overlapRect(rectIn(r), regionIn(rg));
}

export function geometryNewPoly(): PolyRegion {
  return new PolyRegion();
}

export function geometryJoin(poly: PolyRegion, rg: WideRegion): WideRect {
  poly.joinRgn(regionIn(rg));
  return rectOut(poly.r);
}

export function geometryToRegion(poly: PolyRegion): WideRegion {
  return regionOut(poly.toRegion());
}

export function geometryOverlapRect(poly: PolyRegion, r: WideRect): boolean {
  return poly.overlapRect(rectIn(r));
}

export function geometryMeet(poly: PolyRegion, rg: WideRegion): WideRegion {
  return regionOut(poly.meet(regionIn(rg)));
}

export function geometryComplement(poly: PolyRegion, rg: WideRegion): WideRegion {
  return regionOut(poly.complement(regionIn(rg)));
}

export function geometryFactor(rg: WideRegion, r: WideRect, delta: WidePoint): WideRect[] {
  return PolyRegion.factor(regionIn(rg), rectIn(r), pointIn(delta)).map(rectOut);
}
