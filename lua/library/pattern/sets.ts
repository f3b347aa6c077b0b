/** 256 flags, one for each byte. */
export type ByteSet = Uint8Array;

/** The classes of the C locale, each as the first and last bytes of its ranges. */
const CLASSES: Record<string, string | undefined> = {
  a: "AZaz",
  c: "\0\x1f\x7f\x7f",
  d: "09",
  l: "az",
  p: "!/:@[`{~",
  s: "\t\r  ",
  u: "AZ",
  w: "09AZaz",
  x: "09AFaf",
  z: "\0\0",
};

export function anyByte(): ByteSet {
  return new Uint8Array(256).fill(1);
}

export function isClass(letter: string): boolean {
  return CLASSES[letter.toLowerCase()] !== undefined;
}

/** The bytes that `%` followed by `letter` stands for. */
export function escapedSet(letter: string): ByteSet {
  const set = new Uint8Array(256);
  const ranges = CLASSES[letter.toLowerCase()] ?? letter + letter;
  for (let i = 0; i < ranges.length; i += 2) set.fill(1, ranges.charCodeAt(i), ranges.charCodeAt(i + 1) + 1);
  return isClass(letter) && letter < "a" ? complement(set) : set;
}

/** The bytes of a set written as `[body]`. */
export function bracketSet(body: string): ByteSet {
  const set = new Uint8Array(256);
  const negated = body.startsWith("^");
  for (let at = negated ? 1 : 0; at < body.length;) {
    if (body[at] === "%") {
      const members = escapedSet(body[at + 1] ?? "]");
      for (let byte = 0; byte < 256; byte++) set[byte] |= members[byte];
      at += 2;
    } else if (body[at + 1] === "-" && at + 2 < body.length) {
      set.fill(1, body.charCodeAt(at), body.charCodeAt(at + 2) + 1);
      at += 3;
    } else set[body.charCodeAt(at++)] = 1;
  }
  return negated ? complement(set) : set;
}

export function byteSet(character: string): ByteSet {
  const set = new Uint8Array(256);
  set[character.charCodeAt(0)] = 1;
  return set;
}

function complement(set: ByteSet): ByteSet {
  return set.map((member) => member ^ 1);
}
