import { BrowserScreen } from "@m3ts/screens";
import { Theme, type VBT } from "@m3ts/trestle";
import { watchTheme } from "../theme.ts";

/** The default export of a page. It returns a VBT to fill the stage, or installs its own windows. */
export type Demo = (...screens: BrowserScreen[]) => VBT | void | Promise<VBT | void>;

/** Makes each `.screen` element of the document a screen of one window system, and runs `demo` there. */
export async function stage(demo: Demo): Promise<void> {
  const sans = getComputedStyle(document.body).fontFamily;
  // A canvas measures with whatever has loaded. If the font never comes, the next in the list serves.
  await Promise.allSettled([document.fonts.load(`13px ${sans}`)]);
  const screens: BrowserScreen[] = [];
  for (const element of document.querySelectorAll<HTMLElement>(".screen")) {
    screens.push(
      new BrowserScreen(element, {
        trestle: screens[0]?.trestle,
        fonts: { sans },
        label: element.dataset.label,
      }),
    );
  }
  watchTheme((dark) => {
    for (const screen of screens) screen.theme = dark ? Theme.dark : Theme.light;
  });
  const content = await demo(...screens);
  if (content) screens[0]!.install(content, { at: "fill" });
  screens[0]!.trestle.flush();
  document.body.dataset.ready = "";
}
