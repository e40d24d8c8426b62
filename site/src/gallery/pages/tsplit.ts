/**
 * One child at a time. The others keep their state, and have empty domains, so they cost nothing.
 * @title TSplit
 * @group Layout
 * @height 280
 */
import { ButtonVBT, TSplit } from "@m3ts/split";
import type { VBT } from "@m3ts/trestle";
import { column, row, tile } from "../parts.ts";

export default function pages(): VBT {
  const book = new TSplit([
    tile("The first page", "selection"),
    tile("The second page", "surface"),
    tile("The third page", "accent"),
  ]);
  const tabs = book.children.map(
    (page, n) => new ButtonVBT(`Page ${n + 1}`, () => book.setCurrent(page)),
  );
  return column(row(...tabs), book);
}
