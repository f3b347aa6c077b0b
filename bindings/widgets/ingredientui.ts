import { entries, get, truthy } from "../../lua/index.js";
import type { Entity } from "../core/entityscript.js";
import { sprintf } from "../lua-values.js";
import type { Value } from "../types.js";
import { add, at } from "./create.js";
import type { Image } from "./image.js";
import { ImageButton } from "./imagebutton.js";
import { askReplica } from "./statusbadges.js";
import type { Text } from "./text.js";

type Details = [
  atlas: string,
  image: string,
  needed?: number,
  owned?: number,
  enough?: boolean,
  name?: string,
  owner?: Entity,
  type?: string,
];

/** One ingredient of a recipe, with how many the player has and needs. */
export class IngredientUI extends ImageButton {
  declare ing: Image;
  declare quant?: Text;
  declare recipe_type?: string;
  declare has_enough?: boolean;

  override _ctor(...details: Value[]): void {
    const { G } = this;
    const [atlas, image, needed, owned = 0, enough, name, owner, type] = details as Details;
    super._ctor("images/hud.xml", truthy(enough) ? "inv_slot.tex" : "resource_needed.tex");
    Object.assign(this, { recipe_type: type, has_enough: enough, owner });
    this.ing = add(this.image, "image", atlas, image);
    if (!get(get(G, "AllRecipes") as object, type)) this.Disable();
    this.SetTooltip(name);
    if (needed === undefined) return;
    const stat = entries<string>(G.CHARACTER_INGREDIENT).find(([, value]) => value === type)?.[0];
    const cost = Math.floor(needed * ((owner && askReplica<number>(owner, "builder", "IngredientMod")) ?? 1) + 0.5);
    const ofStat = stat?.startsWith("MAX_") ? sprintf("-%2.0f%%", needed * 100) : sprintf("-%d", needed);
    this.quant = at(
      7,
      -32,
      add(this.image, "text", G.SMALLNUMBERFONT, 24, stat ? ofStat : `${owned > 999 ? "999+" : owned}/${cost}`),
    );
  }
}
