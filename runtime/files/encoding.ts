import { isUtf8 } from "node:buffer";
import { decodeText, encodeText } from "../../lua/index.js";

/** How a file was saved, where that is not plain UTF-8. `unknown` is some other code page, left as it is. */
export type Form = "bom" | "UTF-16" | "GBK" | "unknown";

export interface Decoded {
  /** A Lua string. */
  source: string;
  form?: Form;
}

const UTF8_BOM = "\xef\xbb\xbf";

/** The Lua string with these bytes. */
export function luaString(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1");
}

/** Source as it would be had it been saved in plain UTF-8. Without `guess`, only what the file marks is undone. */
export function decodeSource(bytes: Uint8Array, guess: boolean): Decoded {
  const wide = utf16Order(bytes);
  if (wide !== undefined) return { source: encodeText(new TextDecoder(wide).decode(bytes)), form: "UTF-16" };
  const source = luaString(bytes);
  if (source.startsWith(UTF8_BOM)) return { source: source.replace(/^(\xef\xbb\xbf)+/, ""), form: "bom" };
  if (!guess || isUtf8(bytes)) return { source };
  const text = asGbk(bytes);
  return text === undefined ? { source, form: "unknown" } : { source: encodeText(text), form: "GBK" };
}

/** A file's name as text, from its bytes. */
export function decodeName(name: string): string {
  const bytes = Buffer.from(name, "latin1");
  return isUtf8(bytes) ? decodeText(name) : (asGbk(bytes) ?? name);
}

/** Lua source starts with an ASCII character, so the zero byte beside it gives away UTF-16 that has no mark. */
function utf16Order([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return "utf-16le";
  return (first === 0xfe && second === 0xff) || (first === 0 && second > 0) ? "utf-16be" : undefined;
}

/** Western code pages and damaged UTF-8 are often valid GBK too, so the text must also look like Chinese. */
function asGbk(bytes: Uint8Array): string | undefined {
  const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const raw = luaString(bytes);
  const asUtf8 = decodeText(raw);
  if (count(asUtf8, /[\u3000-\u9fff]/g) > count(asUtf8, /\ufffd/g)) return undefined;
  if (count(raw, /[\x81-\xfe][\x80-\xfe]/g) * 4 < count(raw, /[\x80-\xff]/g)) return undefined;
  try {
    return new TextDecoder("gb18030", { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
