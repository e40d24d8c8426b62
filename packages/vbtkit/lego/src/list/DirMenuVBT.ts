import { AnchorBtnVBT, HVSplit, MenuBtnVBT, TextVBT } from "@m3ts/split";
import type { Font } from "@m3ts/trestle";
import type { FileBrowserVBT } from "./FileBrowserVBT.ts";

/** A button that shows a file browser's directory, with a menu of the directories that hold it. */
export class DirMenuVBT extends AnchorBtnVBT {
  readonly #label: TextVBT;
  #unwatch: (() => void) | undefined;

  /** Makes a menu that has no browser yet. */
  constructor(font?: Font.T) {
    const label = new TextVBT("/", { halign: 0, font });
    super(label, []);
    this.#label = label;
  }

  /** Follows `browser` from now on. */
  setBrowser(browser: FileBrowserVBT): void {
    const font = this.#label.getFont();
    const update = (): void => {
      const names = browser.getDir().split("/").filter(Boolean);
      const items = ["/", ...names].map((name, depth) => {
        const go = (): Promise<void> => browser.open(`/${names.slice(0, depth).join("/")}`);
        return new MenuBtnVBT(new TextVBT(name, { halign: 0, font }), go);
      });
      this.#label.put(names.at(-1) ?? "/");
      this.menu = new HVSplit("Ver", items.reverse());
    };
    this.#unwatch?.();
    this.#unwatch = browser.watch(update);
    update();
  }
}
