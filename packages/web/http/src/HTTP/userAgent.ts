import type { Header } from "./Header.ts";

/** A family of browsers. Every current one calls itself Mozilla, and so counts as `Netscape`. */
export type UserAgent = "Netscape" | "InternetExplorer" | "Other";

/** The version of a user agent that gives none. */
export const noVersion = -1;

const FAMILIES: readonly (readonly [UserAgent, RegExp])[] = [
  ["InternetExplorer", /\bMSIE (\d+)?/],
  ["InternetExplorer", /\bTrident\/[^()]{0,100}\brv:(\d+)/],
  ["Netscape", /^Mozilla\b(?:\/(\d+))?/],
  ["Other", /^[^/\s]+\/(\d+)/],
];

/** The family and the major version that the User-Agent of `request` claims. */
export function getUserAgent(request: Header): { agent: UserAgent; version: number } {
  const text = request.get("User-Agent") ?? "";
  for (const [agent, pattern] of FAMILIES) {
    const match = pattern.exec(text);
    if (match) return { agent, version: Number(match[1] ?? noVersion) };
  }
  return { agent: "Other", version: noVersion };
}
