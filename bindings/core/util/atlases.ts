import { invoke, truthy } from "../../../lua/index.js";
import { Helpers } from "./helpers.js";

declare module "../../types.js" {
  interface Globals extends Pick<Atlases, "GetInventoryItemAtlas" | "RegisterInventoryItemAtlas"> {}
}

const numbered = (stem: string, ...numbers: number[]): string[] => numbers.map((n) => `${stem}${n}.xml`);

/** The game's own atlases for each kind of image. */
const ATLASES = {
  inventory: numbered("images/inventoryimages", 1, 2, 3, 4),
  minimap: numbered("minimap/minimap_data", 1, 2),
  scrapbook: numbered("images/scrapbook_icons", 1, 2, 3),
  background: numbered("images/skilltree", 2, 3, 4, 5),
  skill: [],
};

type Kind = keyof typeof ATLASES;

/** Which atlas holds an image. The first atlas registered for an image, or found for it, stays. */
export class Atlases extends Helpers {
  private readonly known = new Map<string, string>();

  /** Says which atlas holds an inventory image. */
  RegisterInventoryItemAtlas(atlas?: string, image?: string): void {
    this.register("inventory", atlas, image);
  }

  /** The atlas of an inventory image. An unknown image gets the game's last atlas, unless `noFallback` is set. */
  GetInventoryItemAtlas(image: string, noFallback?: boolean): string | undefined {
    return this.find("inventory", image, truthy(noFallback) ? undefined : ATLASES.inventory.at(-1));
  }

  /** The game's atlas for a map icon. */
  GetMinimapAtlas(image: string): string | undefined {
    return this.find("minimap", image);
  }

  /** Says which atlas holds a scrapbook icon. */
  RegisterScrapbookIconAtlas(atlas?: string, image?: string): void {
    this.register("scrapbook", atlas, image);
  }

  /** The atlas of a scrapbook icon. */
  GetScrapbookIconAtlas(image: string): string | undefined {
    return this.find("scrapbook", image);
  }

  /** Says which atlas holds a skill tree's background. */
  RegisterSkilltreeBGAtlas(atlas?: string, image?: string): void {
    this.register("background", atlas, image);
  }

  /** The atlas of a skill tree's background. */
  GetSkilltreeBG(image: string): string | undefined {
    return this.find("background", image);
  }

  /** Says which atlas holds a skill's icon. */
  RegisterSkilltreeIconsAtlas(atlas?: string, image?: string): void {
    this.register("skill", atlas, image);
  }

  /** The atlas of a skill's icon. */
  GetSkilltreeIconAtlas(image: string): string | undefined {
    return this.find("skill", image, "images/skilltree_icons.xml");
  }

  private register(kind: Kind, atlas: string | undefined, image: string | undefined): void {
    const key = `${kind}/${image}`;
    if (atlas !== undefined && image !== undefined && !this.known.has(key)) this.known.set(key, atlas);
  }

  private find(kind: Kind, image: string, fallback?: string): string | undefined {
    const holds = (atlas: string): boolean => truthy(invoke(this.G.TheSim, "AtlasContains", atlas, image)[0]);
    const atlas = this.known.get(`${kind}/${image}`) ?? ATLASES[kind].find(holds) ?? fallback;
    this.register(kind, atlas, image);
    return atlas;
  }
}
