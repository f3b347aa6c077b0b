/** A Lua value whose shape only the test knows. */
export interface Loose extends Iterable<Loose> {
  [key: string]: Loose;
  (...args: unknown[]): Loose;
}
