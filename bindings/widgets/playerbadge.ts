import { get, items, type List } from "../../lua/index.js";
import type { AnimState } from "../engine/anim-state.js";
import { add, channels, type Colour, show } from "./create.js";
import type { Image } from "./image.js";
import type { UIAnim } from "./uianim.js";
import { Widget } from "./widget.js";

const ATLAS = "images/avatars.xml";

/** A player's head in a frame of the player's colour. */
export class PlayerBadge extends Widget {
  declare root: Widget;
  declare icon: Widget;
  declare headbg: Image;
  declare head: Image;
  declare head_anim: UIAnim;
  declare head_animstate: AnimState;
  declare headframe: Image;
  declare loading_icon: Image;
  /** Empty for a character that is not known. */
  declare prefabname: string;
  declare is_mod_character: boolean;
  declare ishost?: boolean;
  declare isFE: boolean;
  declare userflags: number;

  override _ctor(prefab: string | undefined, colour: Colour, isHost?: boolean, flags?: number): void {
    super._ctor("PlayerBadge");
    this.isFE = false;
    this.root = add(this, "widget", "root");
    this.icon = add(this.root, "widget", "target");
    const image = (name: string): Image => add(this.icon, "image", ATLAS, `${name}.tex`);
    [this.headbg, this.head, this.loading_icon, this.headframe] = [
      "avatar_bg",
      "avatar_unknown",
      "loading_indicator",
      "avatar_frame_white",
    ].map(image);
    this.head_anim = add(this.icon, "uianim");
    this.head_animstate = this.head_anim.GetAnimState();
    this.Set(prefab, colour, isHost, flags);
  }

  /** Shows another player. `flags` is a sum of `USERFLAGS`. */
  Set(prefab: string | undefined, colour: Colour, isHost?: boolean, flags?: number): void {
    const isIn = (list: string): boolean => items((get(this.G, list) ?? []) as List<unknown>).includes(prefab);
    const isOwn = prefab === "random" || isIn("DST_CHARACTERLIST");
    this.prefabname = isOwn || isIn("MODCHARACTERLIST") ? (prefab as string) : "";
    Object.assign(this, { is_mod_character: !isOwn && Boolean(prefab), ishost: isHost, userflags: flags ?? 0 });
    this.headframe.SetTint(...channels(colour));
    this.headbg.SetTexture(ATLAS, this.GetBG());
    const isStill = this.UseAvatarImage();
    show(this.head, isStill);
    show(this.head_anim, !isStill);
    show(this.loading_icon, this.IsLoading());
    if (isStill) this.head.SetTexture(ATLAS, this.GetAvatarImage());
    else this.head_animstate.SetBuild(this.prefabname);
  }

  /** The texture behind the head. */
  GetBG(): string {
    return this.IsGhost() && !this.IsAFK() ? "avatar_ghost_bg.tex" : "avatar_bg.tex";
  }

  /** Whether a picture stands in for the head. */
  UseAvatarImage(): boolean {
    return this.IsAFK() || this.prefabname === "";
  }

  /** That picture's texture. */
  GetAvatarImage(): string {
    if (this.prefabname === "") return this.is_mod_character ? "avatar_mod.tex" : "avatar_unknown.tex";
    return this.IsAFK() ? "avatar_afk.tex" : "avatar_unknown.tex";
  }

  /** Whether the user is a ghost. */
  IsGhost(): boolean {
    return (this.userflags & this.G.USERFLAGS.IS_GHOST) !== 0;
  }

  /** Whether the user is away. */
  IsAFK(): boolean {
    return (this.userflags & this.G.USERFLAGS.IS_AFK) !== 0;
  }

  /** Whether the user is still loading. */
  IsLoading(): boolean {
    return (this.userflags & this.G.USERFLAGS.IS_LOADING) !== 0;
  }
}
