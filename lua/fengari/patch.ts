/** The fengari modules that the bundle keeps, by file name. */
export const KEPT_MODULES = ["llex", "lparser", "lcode", "lopcodes", "ljstype", "llimits"] as const;
export type KeptModule = (typeof KEPT_MODULES)[number];

/** One change to a module's text. */
export interface Edit {
  module: KeptModule;
  /** The text to replace, or where it starts. */
  anchor: string;
  /** If given, the replaced text runs on to the end of the next occurrence of this. */
  through?: string;
  /** How many times the anchor must occur. */
  count: number;
  replacement: string;
}

/** A named change to fengari, made at bundle time. Each edit sees the text that earlier ones left. */
export interface Patch {
  name: string;
  edits: Edit[];
}

export function replace(module: KeptModule, anchor: string, replacement: string, count = 1): Edit {
  return { module, anchor, count, replacement };
}

export function replaceSpan(module: KeptModule, anchor: string, through: string, replacement: string): Edit {
  return { module, anchor, through, count: 1, replacement };
}

/** Gives a top-level function new parameters and a new body, written as `(a, b) { ... }`. */
export function redefine(module: KeptModule, name: string, definition: string): Edit {
  return replaceSpan(module, `const ${name} = function(`, "\n};\n", `const ${name} = function${definition};\n`);
}

export function remove(module: KeptModule, ...names: string[]): Edit[] {
  return names.map((name) => replaceSpan(module, `const ${name} = function(`, "\n};\n", ""));
}

/** A character as fengari spells it. */
export function char(character: string): string {
  return `${character.charCodeAt(0)} /* ('${character}').charCodeAt(0) */`;
}

/** The text of `module` with every patch applied. Throws if an anchor is missing or ambiguous. */
export function applyPatches(module: KeptModule, source: string, patches: readonly Patch[]): string {
  let text = source.replaceAll("\r\n", "\n");
  for (const { name, edits } of patches) {
    for (const edit of edits) if (edit.module === module) text = applyEdit(name, edit, text);
  }
  return text;
}

function applyEdit(patch: string, { module, anchor, through, count, replacement }: Edit, text: string): string {
  const mismatch = (wanted: string, found: number): Error =>
    new Error(
      `fengari patch "${patch}": expected ${count} of ${JSON.stringify(wanted)} in ${module}.js, found ${found}`,
    );
  const parts = text.split(anchor);
  if (parts.length - 1 !== count) throw mismatch(anchor, parts.length - 1);
  if (through !== undefined) {
    const end = parts[1].indexOf(through);
    if (end < 0) throw mismatch(through, 0);
    parts[1] = parts[1].slice(end + through.length);
  }
  return parts.join(replacement);
}
