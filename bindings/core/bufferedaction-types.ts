// What entities and stategraphs need to know of actions.
import type { Value } from "../types.js";
import type { Entity } from "./entityscript.js";

/** An entry of `ACTIONS`. */
export interface Action {
  id: string;
  instant?: boolean;
  theme_music?: string;
  theme_music_fn?: (action: never) => string | undefined;
}

/** An action that someone is about to perform. Its methods give success and a reason, so call them with `invoke`. */
export interface BufferedAction {
  action: Action;
  doer?: Entity;
  target?: Entity;
  invobject?: Entity;
  options: { instant?: boolean; no_predict_fastforward?: boolean };
  ispreviewing?: boolean;
  Succeed(): Value;
  Fail(): Value;
}
