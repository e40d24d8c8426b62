/** `text` as HTML that shows it, in content or in a quoted attribute. */
export function escapeHTML(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
