import { tostring } from "../bindings/lua-values.js";
import { type ConfigurationOption, tablesIn } from "../bindings/modding/modinfo.js";
import { decodeText, encodeText, isTable, type List, parseNumber } from "../lua/index.js";
import { UsageError } from "./errors.js";

/** Values for a mod's options, by name. Text may also be a choice's description, or spell its number or boolean. */
export type Configuration = Readonly<Record<string, string | number | boolean>>;

/** Sets `saved` on each of a mod's options that `wanted` names. Throws `UsageError` for an unknown name or choice. */
export function configure(mod: string, options: List<ConfigurationOption> | undefined, wanted: Configuration): void {
  const named = tablesIn(options).filter((option) => option.name !== undefined && option.name !== "");
  for (const [key, value] of Object.entries(wanted)) {
    const matching = named.filter((option) => show(option.name) === key);
    if (matching.length === 0) {
      const names = [...new Set(named.map((option) => show(option.name)))];
      const valid = names.length === 0 ? "It has no options" : `Its options are: ${names.join(", ")}`;
      throw new UsageError(`the mod ${mod} has no option ${key}. ${valid}`);
    }
    const chosen = choose(mod, matching[0], value);
    for (const option of matching) option.saved = chosen;
  }
}

function choose(mod: string, option: ConfigurationOption, value: Configuration[string]): unknown {
  const choices = tablesIn(option.options);
  const text = String(value);
  const exact = typeof value === "string" ? encodeText(value) : value;
  if (choices.length === 0) return typeof value === "string" ? likeDefault(exact as string, option.default) : value;
  const same = (other: unknown): boolean => show(other).toLowerCase() === text.toLowerCase();
  const choice =
    choices.find(({ data }) => data === exact) ??
    choices.find(({ data }) => (typeof data === "number" ? data === parseNumber(text) : same(data))) ??
    choices.find(({ description }) => description === exact) ??
    choices.find(({ description }) => same(description));
  if (choice !== undefined) return choice.data;
  // A default need not be among the choices.
  if (option.default !== undefined && same(option.default)) return option.default;
  const valid = choices.map(({ data, description }) => {
    if (isTable(data)) return show(description);
    return description === undefined || description === data ? show(data) : `${show(data)} (${show(description)})`;
  });
  throw new UsageError(
    `${text} is not a choice of ${mod}'s option ${show(option.name)}. Choose from: ${valid.join(", ")}`,
  );
}

/** An option with no list of choices takes any value of its default's type. */
function likeDefault(text: string, fallback: unknown): unknown {
  if (typeof fallback === "number") return parseNumber(text) ?? text;
  return typeof fallback === "boolean" && /^(true|false)$/.test(text) ? text === "true" : text;
}

function show(value: unknown): string {
  return decodeText(tostring(value));
}
