import { type Dict, entries, get, rawTable, truthy } from "../../../lua/index.js";
import { ensureSubtable } from "../raw.js";
import { EntityEffects } from "./effects.js";

/** An inventory picture. */
export interface Icon {
  image: string;
  atlas?: string;
}

/** The conditions that hold for this machine's player, under which some items look different. */
class IconFlags {
  readonly raised = new Set<string>();
}

/** Inventory pictures that only some players see. */
export abstract class EntityIcons extends EntityEffects {
  /** Its other pictures, by flag and then by the hash of the picture that they replace. */
  declare inventoryimageremapping?: Dict<string, Dict<number, Icon>>;

  /** Shows `image` in place of `original` while `flag` is raised. */
  SetClientSideInventoryImageOverride(flag: string, original: string, image: string, atlas?: string): void {
    const { game } = this;
    const icons = ensureSubtable(game, rawTable((this.inventoryimageremapping ??= game.table({}))), flag);
    icons.set(this.G.hash(original), game.realm.toLua({ image, atlas }));
    if (game.service(IconFlags).raised.has(flag)) this.announceIcons();
  }

  /** Whether it has any such picture. */
  HasClientSideInventoryImageOverrides(): boolean {
    return this.inventoryimageremapping !== undefined;
  }

  /** The picture that now replaces the one with that hash, if any does. */
  GetClientSideInventoryImageOverride(original: number): Icon | undefined {
    const { raised } = this.game.service(IconFlags);
    return entries<string, Dict<number, Icon>>(this.inventoryimageremapping ?? {})
      .map(([flag, icons]) => (raised.has(flag) ? get(icons, original) : undefined))
      .find((icon) => icon !== undefined);
  }

  /** Raises or lowers a flag, for every item. */
  SetClientSideInventoryImageOverrideFlag(flag: string, value?: boolean): void {
    const { raised } = this.game.service(IconFlags);
    if (raised.has(flag) === truthy(value)) return;
    raised[truthy(value) ? "add" : "delete"](flag);
    this.announceIcons();
  }

  private announceIcons(): void {
    this.G.ThePlayer?.PushEvent("clientsideinventoryflagschanged");
  }
}
