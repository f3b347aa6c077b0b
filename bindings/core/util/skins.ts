import { entries, get, set, truthy } from "../../../lua/index.js";
import type { Data, Value } from "../../types.js";
import type { Prefab } from "../prefab.js";
import { Helpers } from "./helpers.js";

/** What a skin's prefab takes over from its description. */
const COPIED = [
  ...["base_prefab", "type", "skin_tags", "init_fn", "build_name_override", "bigportrait", "rarity", "rarity_modifier"],
  ...["skins", "skin_sound", "is_restricted", "granted_items", "marketable", "release_group", "linked_beard"],
  ...["share_bigportrait_name", "is_npc_base"],
];

/** Lists of builds in a description, each with the global table that notes them and what it notes. */
const BUILD_LISTS: [field: string, table: string, note: string | true][] = [
  ["torso_tuck_builds", "BASE_TORSO_TUCK", "full"],
  ["torso_untuck_builds", "BASE_TORSO_TUCK", "untucked"],
  ["torso_untuck_wide_builds", "BASE_TORSO_TUCK", "untucked_wide"],
  ["has_alternate_for_body", "BASE_ALTERNATE_FOR_BODY", true],
  ["has_alternate_for_skirt", "BASE_ALTERNATE_FOR_SKIRT", true],
  ["one_piece_skirt_builds", "ONE_PIECE_SKIRT", true],
];
const SIZES = { legs_cuff_size: "BASE_LEGS_SIZE", feet_cuff_size: "BASE_FEET_SIZE" };
const EFFECTS = { skin_sound: "SKIN_SOUND_FX", fx_prefab: "SKIN_FX_PREFAB" };

/** Declaring skins. */
export class Skins extends Helpers {
  /** Whether a skin is a character's plain look. */
  IsDefaultCharacterSkin(skin: string): boolean {
    return String(skin).endsWith("_none");
  }

  /** The description of a skin that a mod has registered. Any other is unsupported. */
  GetSkinData(skin?: string): Data {
    const known = get(this.G.Prefabs as object, skin) as Data | undefined;
    return known ?? this.game.unsupported(`The data of the skin ${String(skin)}`);
  }

  /** The build that draws a skin. */
  GetBuildForItem(skin?: string): Value {
    return (this.library("GetSkinData", skin)[0] as Data).build_name_override ?? skin;
  }

  /** The name of a skin's large portrait. */
  GetPortraitNameForItem(skin: string): Value {
    if (truthy(this.library("IsDefaultCharacterSkin", skin)[0])) return skin;
    const { share_bigportrait_name: shared } = this.library("GetSkinData", skin)[0] as Data;
    return shared ?? this.library("GetBuildForItem", skin)[0];
  }

  /** The name of a skin's inventory image. */
  GetSkinInvIconName(skin: string): string {
    return skin === "" ? "default" : skin.replace(/_builder$/, "").replaceAll("_none", "");
  }

  /** The symbol of the frame that a skin of this rarity is shown in. */
  GetFrameSymbolForRarity(rarity: string): string {
    if (rarity.startsWith("Heirloom")) return "heirloom";
    return rarity === "Complimentary" ? "common" : rarity === "Resurrected" ? "proofofpurchase" : rarity.toLowerCase();
  }

  /** A prefab that stands for a skin, and cannot be spawned. A prefab file returns it like any other. */
  CreatePrefabSkin(name: string, info: Data): Prefab {
    const global = (table: string): object => get(this.G, table) as object;
    const within = (field: string): [unknown, unknown][] => entries((info[field] ?? {}) as object);
    const skin = this.library("Prefab", name, undefined, info.assets, info.prefabs)[0] as Prefab;
    info.type ??= "base";
    set(skin, "is_skin", true);
    for (const field of COPIED) set(skin, field, info[field]);
    for (const [field, table, note] of BUILD_LISTS)
      for (const [, build] of within(field)) set(global(table), build, note);
    for (const [field, table] of Object.entries(SIZES)) this.G.shallowcopy(info[field], global(table));
    for (const [field, table] of Object.entries(EFFECTS))
      if (info[field] !== undefined) set(global(table), name, info[field]);
    if (info.type !== "base" || truthy(info.is_npc_base)) {
      // The game reads this global from Lua, where it must have been declared.
      const read = this.game.vm.load("return _G[...]", "=[skin]", this.game.vm.globals);
      set(skin, "clear_fn", this.$realm.callAll(read, [`${String(info.base_prefab)}_clear_fn`])[0]);
    }
    return skin;
  }
}
