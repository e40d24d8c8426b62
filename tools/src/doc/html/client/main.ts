// The script of every page. It runs in the head, so that a chosen theme is there at first paint.
import { attachSearchBox } from "./searchBox.ts";

const root = new URL(".", (document.currentScript as HTMLScriptElement).src);
const page = document.documentElement;
const themeKey = "m3-doc-theme";

/** Does `work` with the browser's storage, which privacy settings may withhold. */
function withStorage(work: (storage: Storage) => void): void {
  try {
    work(localStorage);
  } catch {
    // The choice then lasts as long as the page.
  }
}

function switchTheme(): void {
  const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  const theme = (page.dataset.theme ?? system) === "dark" ? "light" : "dark";
  page.dataset.theme = theme;
  withStorage((storage) =>
    theme === system ? storage.removeItem(themeKey) : storage.setItem(themeKey, theme),
  );
}

/** Keeps the outline open beside the text on a wide screen, and folded above it on a narrow one. */
function foldOutline(outline: HTMLDetailsElement): void {
  const narrow = matchMedia("(max-width: 56rem)");
  const fit = (): void => void (outline.open = !narrow.matches);
  narrow.addEventListener("change", fit);
  outline.addEventListener("click", ({ target }) => {
    if ((target as Element).closest("a") !== null) fit();
  });
  fit();
}

/** Unfolds whatever hides the target of the address. */
function revealTarget(): void {
  const target = document.getElementById(location.hash.slice(1));
  const fold = target?.closest("details");
  if (!fold || fold.open) return;
  fold.open = true;
  target?.scrollIntoView();
}

page.classList.add("scripted");
withStorage((storage) => {
  const theme = storage.getItem(themeKey);
  if (theme !== null) page.dataset.theme = theme;
});

addEventListener("hashchange", revealTarget);
addEventListener("DOMContentLoaded", () => {
  const input = document.querySelector<HTMLInputElement>(".search input")!;
  attachSearchBox(input, document.querySelector(".results")!, root);
  document.querySelector(".theme")!.addEventListener("click", switchTheme);
  const outline = document.querySelector<HTMLDetailsElement>(".outline details");
  if (outline !== null) foldOutline(outline);
  revealTarget();
});
