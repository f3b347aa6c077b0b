export { LuaError } from "./errors.js";
