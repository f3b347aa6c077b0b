/** Gives a JSON file's text, which is read at the first call. Import it `with { type: "text" }`. */
declare module "*.json?text" {
  const text: () => string;
  export default text;
}

/** The same for a large object, written as the list of its keys and the list of its values, which parse faster. */
declare module "*.json?columns" {
  const text: () => string;
  export default text;
}
