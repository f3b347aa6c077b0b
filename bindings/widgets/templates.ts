import { items, LuaTable } from "../../lua/index.js";
import { Functions } from "../base.js";
import type { GameContext } from "../context.js";
import { type Colour, create } from "./create.js";
import type { Image } from "./image.js";

/** `widgets/templates`: ready-made widgets in the game's older style. */
export class OldTemplates extends Functions {
  constructor(game: GameContext) {
    super(game, new LuaTable());
  }

  /** A colour over the whole screen, by default three-quarters black. */
  BackgroundTint(alpha?: number, colour?: Colour): Image {
    const [r, g, b] = items(colour ?? [0, 0, 0]);
    const image = create(this, "image", "images/global.xml", "square.tex");
    image.SetScaleMode(this.G.SCALEMODE_FILLSCREEN);
    image.SetTint(r, g, b, alpha ?? 0.75);
    return image;
  }
}

export const oldTemplates = (game: GameContext): object => game.service(OldTemplates);
