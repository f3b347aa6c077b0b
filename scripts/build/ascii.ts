/** JavaScript or JSON with escapes in place of what is past ASCII, which would double its size in memory. */
export function toAscii(code: string): string {
  return code.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
