// The build turns each of these imports into a reader of a file beside the bundle. Import them `with { type: "text" }`.

/** Gives a JSON file's text, which is read at the first call. */
declare module "*.json?text" {
  const text: () => string;
  export default text;
}

/** The same for an object whose keys are sorted names: those on one line, and then a line of JSON for each value. */
declare module "*.json?columns" {
  const text: () => string;
  export default text;
}

/** An object, dealt into buckets that are read one at a time. It is for `Sections`. */
declare module "*.json?buckets" {
  const buckets: import("./format.js").Buckets;
  export default buckets;
}

/** The keys of an object, in order, joined by spaces. */
declare module "*.json?keys" {
  const keys: string;
  export default keys;
}
