import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { Search } from "../../src/doc/html/client/search.ts";
import { pagesOf } from "../support/site.ts";

const script = pagesOf({
  "io/Rd.i3": `(* A stream of characters. \\index{reader} *) INTERFACE Rd;
    TYPE T = OBJECT METHODS seek() END;
    PROCEDURE GetChar(); (* Return the next one. *)
    PROCEDURE UnGetChar();
    PROCEDURE GetWideChar();
    END Rd.`,
  "io/FileRd.i3": "INTERFACE FileRd; IMPORT Rd; CONST Rd2 = 0; END FileRd.",
  "text/Text.i3": "INTERFACE Text; PROCEDURE GetChar(); PROCEDURE GetChars(); END Text.",
}).get("search-index.js");
const search = new Search(runInNewContext(`${script}; m3SearchIndex`));

test.each([
  ["getchar", ["Rd.GetChar", "Text.GetChar", "Text.GetChars", "Rd.UnGetChar"]],
  ["text.get", ["Text.GetChar", "Text.GetChars"]],
  ["text getchar", ["Text.GetChar", "Text.GetChars"]],
  ["gwc", ["Rd.GetWideChar"]],
  ["seek", ["Rd.T.seek"]],
  ["next one", ["Rd.GetChar"]],
  ["reader", ["Rd"]],
  ["zebra", []],
  [" ", []],
])("%j finds %j", (query, titles) => {
  expect(search.find(query, 10).map(({ title }) => title)).toEqual(titles);
});

test("an interface comes before its namesakes and its declarations", () => {
  expect(search.find("rd", 1)).toMatchObject([{ title: "Rd", url: "io/Rd.html" }]);
});
