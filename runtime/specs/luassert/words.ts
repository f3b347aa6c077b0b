// The grammar that `assert` and `match` share: `is_not.same` is the words `is`, `not` and `same`.
import { Failure } from "../../../lua/index.js";

export const NEGATIONS = ["not", "no"];
export const FILLERS = ["is", "are", "was", "has", "does"];

/** Splits keys at their underscores into the longest names that `isKnown` takes, working from the end. */
export function wordsOf(keys: readonly string[], isKnown: (name: string) => boolean, kind: string): string[] {
  const parts = keys.flatMap((key) => key.toLowerCase().split("_")).filter((part) => part !== "");
  const words: string[] = [];
  for (let end = parts.length, start; end > 0; end = start) {
    for (start = 0; start < end && !isKnown(parts.slice(start, end).join("_"));) start++;
    if (start === end) throw new Failure(`unknown modifier or ${kind} '${keys.join(".")}'`);
    words.unshift(parts.slice(start, end).join("_"));
  }
  return words;
}
