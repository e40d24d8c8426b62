import { type Inline, plainText } from "./markup.ts";

/** `parts` with neighbouring texts joined, single spaces, and none at either end or by a break. */
export function tidy(parts: readonly Inline[]): Inline[] {
  const result = join(parts);
  const isBlank = (part: Inline): boolean => part.kind === "break" || plainText([part]) === " ";
  while (result.length > 0 && isBlank(result.at(-1)!)) result.pop();
  return result
    .slice(
      Math.max(
        0,
        result.findIndex((part) => !isBlank(part)),
      ),
    )
    .map((part, i, all) => {
      if (part.kind !== "text") return part;
      let { text } = part;
      if (i === 0 || all[i - 1]!.kind === "break") text = text.trimStart();
      if (i === all.length - 1 || all[i + 1]!.kind === "break") text = text.trimEnd();
      return { kind: "text", text };
    });
}

function join(parts: readonly Inline[]): Inline[] {
  const result: Inline[] = [];
  let text = "";
  const flush = (): void => {
    if (text !== "") result.push({ kind: "text", text: text.replace(/ {2,}/g, " ") });
    text = "";
  };
  for (const part of parts) {
    if (part.kind === "text") {
      text += part.text;
    } else {
      flush();
      result.push("content" in part ? { kind: part.kind, content: join(part.content) } : part);
    }
  }
  flush();
  return result;
}
