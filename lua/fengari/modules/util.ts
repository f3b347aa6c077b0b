// Stands in for Node's util, from which fengari-interop takes one well-known symbol.

export const inspect = { custom: Symbol.for("nodejs.util.inspect.custom") };
