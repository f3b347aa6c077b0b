// The modules of `stategraphs/`, by name.
export { SGwilson } from "./SGwilson.js";
export { SGwilson_client } from "./SGwilson_client.js";
export { SGwilsonghost } from "./SGwilsonghost.js";
export { loaded as commonstates } from "../modules/loaded.js";
