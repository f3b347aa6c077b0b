import { decodeText, encodeText } from "../../lua/index.js";
import type { SessionOptions } from "../../runtime/options.js";
import { Session } from "../../runtime/session.js";

/** A started session. `print(source)` runs a chunk in it, and gives what that printed, less the last line break. */
export function startSession(options: SessionOptions = {}) {
  let output = "";
  const session = new Session({ onOutput: (_, bytes) => (output += bytes), ...options }).start();
  session.reseed();
  const print = (source: string) => {
    output = "";
    session.run(encodeText(source), "test.lua");
    return decodeText(output).replace(/\n$/, "");
  };
  return { session, print };
}

/** Runs Lua in a fresh game, and gives what it printed, less the last line break. A Lua error throws `LuaError`. */
export function runLua(source: string, options: SessionOptions = {}) {
  return startSession(options).print(source);
}
