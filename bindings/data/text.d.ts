/** A JSON file's text, unparsed. Import it `with { type: "text" }`. */
declare module "*.json?text" {
  const text: string;
  export default text;
}
