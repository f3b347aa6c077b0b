import { get, invoke, items, type List, set, truthy } from "../../lua/index.js";
import type { Entity } from "../core/entityscript.js";
import { callGlobal } from "../core/raw.js";
import type { Value } from "../types.js";
import { add, at, hidden, show, stringAt } from "./create.js";
import type { Image } from "./image.js";
import type { ImageButton } from "./imagebutton.js";
import type { IngredientUI } from "./ingredientui.js";
import { askReplica } from "./statusbadges.js";
import type { Text } from "./text.js";
import { Widget } from "./widget.js";

interface Ingredient {
  type: string;
  amount: number;
}

interface Recipe extends Record<"ingredients" | "character_ingredients" | "tech_ingredients", List<Ingredient>> {
  name: string;
  product: string;
  description?: string;
  level: object;
}

/** The card that presents one recipe, with its button. The game's HUD no longer uses it, though mods may. */
export class RecipePopup extends Widget {
  declare owner?: Entity;
  declare recipe: Recipe;
  declare horizontal?: boolean;
  declare bg: Image;
  declare contents: Widget;
  declare desc: Text;
  declare ing: List<IngredientUI>;
  declare button: ImageButton;
  /** Shown in the button's place while the recipe is out of reach. */
  declare teaser: Text;

  override _ctor(horizontal?: boolean): void {
    super._ctor("Recipe Popup");
    this.BuildNoSpinner((this.horizontal = horizontal));
  }

  /** Builds its parts afresh. Its `name` becomes the title's widget. */
  BuildNoSpinner(horizontal?: boolean): void {
    const { G } = this;
    this.KillAllChildren();
    this.bg = add(this, "image", G.HUD_ATLAS, `craftingsubmenu_full${horizontal ? "vertical" : "horizontal"}.tex`);
    const contents = (this.contents = at(-75, 0, add(this, "widget", "")));
    set(this, "name", at(320, 142, add(contents, "text", G.UIFONT, 40)));
    this.desc = at(320, -5, add(contents, "text", G.BODYTEXTFONT, 33));
    this.teaser = hidden(at(320, -100, add(contents, "text", G.BODYTEXTFONT, 28)));
    this.ing = [];
    this.button = at(320, -105, add(contents, "imagebutton"));
    this.button.SetOnClick(() => void callGlobal(this.game, "DoRecipeClick", this.owner, this.recipe));
  }

  /** Shows a recipe as it stands for a player. */
  SetRecipe(recipe: Recipe, owner?: Entity): void {
    Object.assign(this, { recipe, owner });
    this.Refresh();
  }

  /** Reads afresh what the player has and knows. */
  Refresh(): false | undefined {
    const { owner, recipe } = this;
    if (!owner) return false;
    const builder = (method: string, ...args: Value[]): Value => askReplica(owner, "builder", method, ...args);
    const nameOf = (name: string): string => stringAt(this, `NAMES.${name.toUpperCase()}`);
    (get(this, "name") as Text).SetString(nameOf(recipe.name) ?? nameOf(recipe.product));
    this.desc.SetString(stringAt(this, `RECIPE_DESC.${(recipe.description ?? recipe.product).toUpperCase()}`));
    for (const old of items(this.ing)) old.Kill();
    const stock = (replica: string, method: string, ...args: Value[]): Value[] =>
      invoke(get(owner.replica, replica) as object, method, ...args);
    const cost = (each: Ingredient): number =>
      Math.max(1, Math.floor(each.amount * (builder("IngredientMod") as number) + 0.5));
    const rows = [
      ...items(recipe.ingredients).map(
        (each) => [each, stock("inventory", "Has", each.type, cost(each), true)] as const,
      ),
      ...items(recipe.character_ingredients).map(
        (each) => [each, stock("builder", "HasCharacterIngredient", each)] as const,
      ),
    ];
    this.ing = rows.map(([each, [enough, owned]], i) => {
      const picture = ["GetAtlas", "GetImage"].map((method) => invoke(each, method)[0]);
      const tile = add(
        this.contents,
        "ingredientui",
        ...picture,
        each.amount,
        owned,
        enough,
        nameOf(each.type),
        owner,
        each.type,
      );
      return at(315 + 74 * (i - (rows.length - 1) / 2), 80, tile);
    });
    const [knows, buffered] = [builder("KnowsRecipe", recipe), builder("IsBuildBuffered", recipe.name)].map(truthy);
    const isInReach =
      knows || truthy(callGlobal(this.game, "CanPrototypeRecipe", recipe.level, builder("GetTechTrees"))[0]);
    show(this.button, isInReach);
    show(this.teaser, !isInReach);
    this.button.SetText(stringAt(this, `UI.CRAFTING.${buffered ? "PLACE" : knows ? "BUILD" : "PROTOTYPE"}`));
    this.button[buffered || truthy(builder("HasIngredients", recipe)) ? "Enable" : "Disable"]();
    return undefined;
  }
}
