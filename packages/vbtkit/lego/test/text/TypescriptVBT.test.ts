import fc from "fast-check";
import { expect, test } from "vitest";
import { show, stalePixel } from "../../../../../tests/support/ui.ts";
import { TypescriptVBT } from "../../src/index.ts";

function shell(text = "") {
  const v = new TypescriptVBT({ text, model: "PC" });
  const screen = show(v);
  screen.click(v);
  v.tp.seek(Infinity);
  return { v, screen };
}

test("the reader gets whole lines, and output goes above what is being typed", async () => {
  const { v, screen } = shell("> ");
  screen.type("café\nte");
  v.wr.putText("ok\n> ");
  screen.type("a");
  expect([v.getHistory(), v.tp.getText()]).toEqual(["> café\nok\n> ", "> café\nok\n> tea"]);
  v.clearHistory();
  screen.press("ArrowLeft", "Enter");
  v.terminate();
  screen.type("late\n");
  expect([await v.rd.getText(), v.tp.getText(), stalePixel(screen)]).toEqual([
    "café\ntea\n",
    "tea\n",
    undefined,
  ]);
});

test("no keys change the history", () => {
  const { v, screen } = shell();
  const keys =
    "a Backspace Delete Home ArrowUp Shift+ArrowUp Shift+Home Control+Backspace Control+a Control+x Control+v Control+z Control+y Enter compose write";
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...keys.split(" ")), { maxLength: 15 }), (pressed) => {
      v.tp.setText("one\ntwo ");
      for (const key of pressed) {
        const history = v.getHistory();
        if (key === "compose") {
          screen.compose("ni");
          screen.commit("に");
        } else if (key === "write") v.wr.putText("out");
        else screen.press(key);
        const added = key === "Enter" ? v.tp.getText(history.length) : key === "write" ? "out" : "";
        expect(v.getHistory()).toBe(history + added);
      }
    }),
    { numRuns: 40 },
  );
});

test("Control+C interrupts a read, and the next read works", async () => {
  const { v, screen } = shell();
  const read = v.rd.getLine({ signal: v.signal });
  screen.type("oops");
  screen.press("Control+c");
  await expect(read).rejects.toThrow(/abort|alert/i);
  screen.type("again\n");
  expect([await v.rd.getLine({ signal: v.signal }), v.getHistory()]).toEqual([
    "again",
    "^C\nagain\n",
  ]);
});

test("it follows the output, unless the user has scrolled away", () => {
  const { v, screen } = shell();
  const shown = () => (
    v.wr.putText("line\n".repeat(50)),
    screen.flush(),
    v.tp.isVisible(v.tp.length)
  );
  expect([shown(), shown()]).toEqual([true, true]);
  screen.wheel(v, { h: 0, v: -300 });
  expect(shown()).toBe(false);
});
