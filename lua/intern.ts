const NOTHING: object = Object.freeze(Object.create(null));

/**
 * `text`, backed by the engine's one shared copy of it. A slice keeps its whole source alive and is compared byte by
 * byte, whereas a string that has been looked up as a property name is compared by address.
 */
export function intern(text: string): string {
  Reflect.has(NOTHING, text);
  return text;
}
