// The modules of `stategraphs/`, by name.
export { SGwilson } from "./SGwilson.js";
export { SGwilson_client } from "./SGwilson_client.js";
export { SGwilsonghost } from "./SGwilsonghost.js";
export { loaded as commonstates } from "../modules/loaded.js";
export { SGmighty_gym } from "./SGmighty_gym.js";
export { SGwilson_gymstates } from "./SGwilson_gymstates.js";
