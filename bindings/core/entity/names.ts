import { entries, get, truthy } from "../../../lua/index.js";
import { or, tostring } from "../../lua-values.js";
import type { Value } from "../../types.js";
import type { Entity } from "../entityscript.js";
import { callGlobal } from "../raw.js";
import { replicaOrComponent } from "./replicas.js";
import { EntitySurroundings } from "./surroundings.js";

/** Tags that put a word before the name, with the word's place in `STRINGS`. The first that applies wins. */
const CONDITIONS = Object.entries({
  smolder: "SMOLDERINGITEM",
  diseased: "DISEASEDITEM",
  rotten: "UI.HUD.SPOILED",
  withered: "WITHEREDITEM",
  waxedplant: "WAXEDPLANT",
});
/** Likewise, for those that can go with "wet". */
const DAMAGE = Object.entries({ broken: "BROKENITEM", deadcreature: "DEADCREATURE" });

function lookUp(inst: Entity, ...path: Value[]): Value {
  const { vm, realm } = inst.game;
  return realm.toJs(path.reduce<ReturnType<typeof vm.index>>((at, key) => vm.index(at, realm.toLua(key)), vm.globals));
}

function text(inst: Entity, path: string, ...keys: Value[]): string | undefined {
  return or(lookUp(inst, "STRINGS", ...path.split("."), ...keys) as string | undefined, undefined);
}

function wordsFor(inst: Entity, table: [tag: string, path: string][]): Value[] {
  const found = table.find(([tag]) => inst.HasTag(tag));
  return found ? [text(inst, found[1])] : [];
}

/** Which word for "wet" suits it, if it is of a kind that has its own. */
function wetKind(inst: Entity): string | undefined {
  const slot = replicaOrComponent<{ equipslot?: string; EquipSlot?(): string }>(inst, "equippable");
  const worn = slot && (slot.EquipSlot ? slot.EquipSlot() : slot.equipslot);
  const { EQUIPSLOTS } = inst.G;
  if (worn === EQUIPSLOTS.HANDS) return "TOOL";
  if (worn === EQUIPSLOTS.HEAD || worn === EQUIPSLOTS.BODY) return "CLOTHING";
  const types = (name: string): string[] => entries(lookUp(inst, name) as object).map(([, type]) => tostring(type));
  if (types("FOODTYPE").some((type) => inst.HasTag(`edible_${type}`))) return "FOOD";
  return types("FUELTYPE").some((type) => inst.HasTag(`${type}_fuel`)) ? "FUEL" : undefined;
}

/** The words that go before its name, innermost first. */
function adjectives(inst: Entity): Value[] {
  if (inst.HasTag("player")) return [];
  const condition = wordsFor(inst, CONDITIONS);
  if (condition.length > 0) return condition;
  if (truthy(inst.no_wet_prefix) || !truthy(or(inst.always_wet_prefix, inst.GetIsWet()))) return wordsFor(inst, DAMAGE);
  if (inst.wet_prefix !== undefined) return [inst.wet_prefix];
  const kind = wetKind(inst);
  return [text(inst, "WET_PREFIX", kind ?? "GENERIC"), ...(kind ? [] : wordsFor(inst, DAMAGE))];
}

/** What an entity is called. */
export abstract class EntityNames extends EntitySurroundings {
  /** The key in `STRINGS.NAMES` to use in place of its own name. */
  declare nameoverride?: string;
  /** Gives its name, ahead of every other source. */
  declare displaynamefn?: (inst: Entity) => string | undefined;
  declare displayadjectivefn?: (inst: Entity) => string | undefined;
  declare wet_prefix?: string;
  declare no_wet_prefix?: boolean;
  declare always_wet_prefix?: boolean;
  declare override_skinname?: string;
  declare skin_build_name?: string;

  /** Sets `prefab`, and `name` too if it has none. */
  SetPrefabName(this: Entity, prefab: string): void {
    this.prefab = prefab;
    this.entity.SetPrefabName(prefab);
    this.name ??= text(this, "NAMES", tostring(prefab).toUpperCase()) ?? "MISSING NAME";
  }

  /** Has it go by another prefab's name. */
  SetPrefabNameOverride(prefab?: string): void {
    this.nameoverride = prefab;
  }

  /** Its name, with no adjective. */
  GetBasicDisplayName(this: Entity): string | undefined {
    const own = this.displaynamefn?.(this);
    if (truthy(own)) return own;
    return (
      (this.nameoverride === undefined ? undefined : text(this, "NAMES", this.nameoverride.toUpperCase())) ?? this.name
    );
  }

  /** Its name, with a word such as "wet" or "withered" where one applies. */
  GetAdjectivedName(this: Entity): string | undefined {
    let name = this.GetBasicDisplayName();
    for (const word of adjectives(this))
      name = callGlobal(this.game, "ConstructAdjectivedName", this, name, word)[0] as string;
    return name;
  }

  /** Its name as a player sees it. */
  GetDisplayName(this: Entity): string | undefined {
    const name = this.GetAdjectivedName();
    const detail =
      this.prefab === undefined ? undefined : text(this, "NAME_DETAIL_EXTENTION", this.prefab.toUpperCase());
    return detail === undefined ? name : `${name}\n${detail}`;
  }

  /** A word for its freshness or its trait, if one applies. */
  GetAdjective(this: Entity): string | undefined {
    if (this.displayadjectivefn) return this.displayadjectivefn(this);
    if (this.HasTag("critter")) {
      const traits = entries(get(this.G.TUNING as object, "CRITTER_TRAITS") as object);
      const trait = traits.find(([name]) => this.HasTag(`trait_${tostring(name)}`));
      return trait && text(this, "UI.HUD.CRITTER_TRAITS", trait[0]);
    }
    const stale = this.HasTag("stale");
    if (!stale && !this.HasTag("spoiled")) return undefined;
    if (this.HasTag("small_livestock")) {
      return this.HasTag("sickness") ? undefined : text(this, "UI.HUD", stale ? "HUNGRY" : "STARVING");
    }
    return text(this, "UI.HUD", this.HasTag("frozen") ? "STALE_FROZEN" : stale ? "STALE" : "SPOILED");
  }

  /** The name of its skin, if it has one. */
  GetSkinName(): string | undefined {
    return this.override_skinname ?? this.skinname;
  }

  /** The build of its skin, if it has one. */
  GetSkinBuild(): string | undefined {
    if (this.skinname !== undefined)
      this.skin_build_name ??= callGlobal(this.game, "GetBuildForItem", this.skinname)[0] as string;
    return this.skin_build_name;
  }

  /** Whether it looks enough like `other` to share a stack. */
  StackableSkinHack(other: Entity): boolean {
    return !this.AnimState || !other.AnimState || this.AnimState.GetSkinBuild() === other.AnimState.GetSkinBuild();
  }
}
