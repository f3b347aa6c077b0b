import { writeAnnotations } from "./annotations.js";
import { readApi } from "./api.js";
import { writeReference } from "./markdown.js";
import { slugOf } from "./model.js";

/** The folders that hold nothing but what `generate` gives. */
export const OUTPUT_FOLDERS = ["docs/api", "types"];

/** The API reference and the annotation files, by their paths from the project's root. */
export function generate(): Map<string, string> {
  const api = readApi();
  const slugs = api.classes.map(slugOf);
  const shared = slugs.find((slug, i) => slugs.indexOf(slug) !== i);
  if (shared !== undefined) throw new Error(`two classes would have the page ${shared}`);
  const outputs = [writeReference(api), writeAnnotations(api)];
  return new Map(
    outputs.flatMap((files, i) => [...files].map(([path, text]) => [`${OUTPUT_FOLDERS[i]}/${path}`, text])),
  );
}
