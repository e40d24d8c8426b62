/**
 * Algorithm animation with `ZeusPanel`: sorting algorithms on one input, as bars, dots and code.
 * Press Go, or Step through a run. The panel remembers your choices, and the source below adds a
 * fifth algorithm to the four that come with it.
 * @title Zeus: sorting
 * @group Applications
 * @height 620
 * @wide
 */
import type { BrowserScreen } from "@m3ts/screens";
import { ZeusPanel } from "@m3ts/zeus";
import { registerSorting, type SortArray } from "@m3ts/zeus/sessions";
import { offerRestart } from "../restart.ts";

const bubbleCode = `
  for last from n-1 downto 1
    for i from 0 to last-1
      if a[i+1] < a[i]       @compare
        swap a[i], a[i+1]    @swap`;

async function bubbleSort(a: SortArray): Promise<void> {
  for (let last = a.length - 1; last > 0; last--) {
    for (let i = 0; i < last; i++) {
      if (await a.at("compare", { i, last }).less(i + 1, i)) {
        await a.at("swap", { i, last }).swap(i, i + 1);
      }
    }
    a.settle(last);
  }
}

export default function sorting(screen: BrowserScreen): void {
  const panel = new ZeusPanel({ animationTime: 0.5, stateName: "sorting" });
  registerSorting(panel).add("Bubble sort", bubbleSort, bubbleCode);
  void panel
    .interact(screen.trestle, { title: "Zeus" })
    .then(() => offerRestart(screen, sorting));
}
