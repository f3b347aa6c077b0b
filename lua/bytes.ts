// Lua strings are bytes, held one to a code unit. These convert at the border with ordinary text.

const NOT_ASCII = /[^\0-\x7f]/;

/** The Lua string with these bytes. */
export function fromBytes(bytes: Uint8Array): string {
  const parts: string[] = [];
  for (let at = 0; at < bytes.length; at += 8192) {
    parts.push(Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + 8192)) as string);
  }
  return parts.join("");
}

export function toBytes(string: string): Uint8Array {
  const bytes = new Uint8Array(string.length);
  for (let i = 0; i < string.length; i++) bytes[i] = string.charCodeAt(i);
  return bytes;
}

/** Text as a Lua string, in UTF-8. */
export function encodeText(text: string): string {
  return NOT_ASCII.test(text) ? fromBytes(new TextEncoder().encode(text)) : text;
}

/** A Lua string as text. Bytes that are not UTF-8 become U+FFFD. */
export function decodeText(string: string): string {
  return NOT_ASCII.test(string) ? new TextDecoder("utf-8", { ignoreBOM: true }).decode(toBytes(string)) : string;
}
