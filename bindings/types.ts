/** Any Lua value, as TypeScript sees it. Use it for a parameter or field that may hold a boolean or anything else. */
export type Value = unknown;

/** A table of named values with no fixed shape, such as an event's data. */
export type Data = Record<string, unknown>;

/** Any function. A callback whose arguments are known should spell them out. */
export type Callback = (...args: never[]) => unknown;

/** The global table. Each file that defines globals adds them, with `declare module "../types.js"`. */
export interface Globals {}

/** As part of a result type: where TypeScript gets `undefined`, Lua gets no result at all, rather than nil. */
export type Nothing = undefined;
