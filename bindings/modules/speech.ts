import { get } from "../../lua/index.js";
import type { GameContext } from "../context.js";

/** The module `speech_<name>`, which gives the very table that `STRINGS.CHARACTERS` holds. */
function speechOf(character: string): (game: GameContext) => unknown {
  return ({ G }) => get(G.STRINGS.CHARACTERS, character);
}

export const speech_wilson = speechOf("GENERIC");
export const speech_walter = speechOf("WALTER");
export const speech_wanda = speechOf("WANDA");
export const speech_warly = speechOf("WARLY");
export const speech_wathgrithr = speechOf("WATHGRITHR");
export const speech_waxwell = speechOf("WAXWELL");
export const speech_webber = speechOf("WEBBER");
export const speech_wendy = speechOf("WENDY");
export const speech_wickerbottom = speechOf("WICKERBOTTOM");
export const speech_willow = speechOf("WILLOW");
export const speech_winona = speechOf("WINONA");
export const speech_wolfgang = speechOf("WOLFGANG");
export const speech_woodie = speechOf("WOODIE");
export const speech_wormwood = speechOf("WORMWOOD");
export const speech_wortox = speechOf("WORTOX");
export const speech_wurt = speechOf("WURT");
export const speech_wx78 = speechOf("WX78");
