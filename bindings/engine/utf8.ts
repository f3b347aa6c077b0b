import { decodeText, encodeText } from "../../lua/index.js";
import { EngineFunctions } from "../base.js";

/** The UTF-8 characters of a Lua string, each as its bytes. */
export function charactersOf(text: string): string[] {
  return text.match(/[^\x80-\xbf][\x80-\xbf]*/g) ?? [];
}

/** Changes each whole character, and leaves bytes that are not UTF-8 as they are. */
function recase(text: string, change: (character: string) => string): string {
  return text.replace(/[^\x80-\xbf][\x80-\xbf]*/g, (bytes) => {
    const character = decodeText(bytes);
    const changed = change(character);
    return character.includes("\ufffd") || changed.length !== character.length ? bytes : encodeText(changed);
  });
}

/** Strings as UTF-8. The scripts put these in `string`, as `utf8len`, `utf8sub` and so on. */
export class Utf8Functions extends EngineFunctions {
  /** The number of characters. @lua */
  utf8strlen(text: string): number {
    return charactersOf(text).length;
  }

  /** `string.sub`, counting characters. @lua */
  utf8substr(text: string, first: number = 1, last: number = -1): string {
    const characters = charactersOf(text);
    const position = (at: number): number => Math.trunc(at < 0 ? characters.length + at + 1 : at);
    return characters.slice(Math.max(position(first), 1) - 1, Math.max(position(last), 0)).join("");
  }

  /** The characters with these code points. @lua */
  utf8char(...codes: number[]): string {
    const valid = codes.map((code) => (code >= 0 && code <= 0x10ffff ? Math.trunc(code) : 0xfffd));
    return encodeText(String.fromCodePoint(...valid));
  }

  /** The text in upper case. @lua */
  utf8strtoupper(text: string): string {
    return recase(text, (character) => character.toUpperCase());
  }

  /** The text in lower case. @lua */
  utf8strtolower(text: string): string {
    return recase(text, (character) => character.toLowerCase());
  }
}
