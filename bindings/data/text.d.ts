/** Gives a JSON file's text, which is read at the first call. Import it `with { type: "text" }`. */
declare module "*.json?text" {
  const text: () => string;
  export default text;
}
