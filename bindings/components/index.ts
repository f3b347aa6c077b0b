// The modules of `components/`, by name.
export { Heater as heater } from "./heater.js";
