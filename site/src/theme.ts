// Light or dark: as the visitor last chose, or else as their system is.

const storageKey = "m3ts.theme.1";

const system = matchMedia("(prefers-color-scheme: dark)");
const listeners = new Set<(dark: boolean) => void>();
let chosen = withStorage((storage) => storage.getItem(storageKey));

/** Whether the site is dark now. */
export function isDark(): boolean {
  return chosen === "dark" || (chosen !== "light" && system.matches);
}

/** Calls `listener` now, and after each change. */
export function watchTheme(listener: (dark: boolean) => void): void {
  listeners.add(listener);
  listener(isDark());
}

/** Switches to the other theme, and remembers that. */
export function toggleTheme(): void {
  const theme = (chosen = isDark() ? "light" : "dark");
  withStorage((storage) => storage.setItem(storageKey, theme));
  announce();
}

function announce(): void {
  for (const listener of listeners) listener(isDark());
}

/** A browser may refuse storage, and then the choice lasts only as long as the page. */
function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

system.addEventListener("change", announce);
