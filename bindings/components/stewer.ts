import { type Dict, get, type List, truthy } from "../../lua/index.js";
import { ask, field } from "../actions/parts.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import { callGlobal } from "../core/raw.js";
import { askCooking, Cooking } from "../crafting/cooking.js";
import type { Dish } from "../crafting/dishes.js";
import { numeric, sprintf, dictValues } from "../lua-values.js";
import type { Value } from "../types.js";

type Hook = (inst: Entity) => void;
type Saved = Pick<Stewer, "done" | "product" | "product_spoilage" | "spoiltime" | "chef_id" | "ingredient_prefabs"> & {
  remainingtime?: number;
};

function checkReady(inst: Entity): void {
  const { container } = inst.components;
  if (container && !container.IsOpen() && container.IsFull()) inst.AddTag("readytocook");
}

function unready(inst: Entity): void {
  inst.RemoveTag("readytocook");
}

/** A cooking pot, which turns what is in its container into a dish. */
export class Stewer extends Component {
  static override readonly setters = {
    done: (self: Stewer, done: Value): void =>
      truthy(done) ? self.inst.AddTag("donecooking") : self.inst.RemoveTag("donecooking"),
  };

  /** Whether a dish is waiting to be taken. */
  declare done?: boolean;
  /** When the dish will be cooked or, once it is, spoiled. */
  declare targettime?: number;
  declare task?: { Cancel(): void };
  /** The prefab of the dish. */
  declare product?: string;
  /** How fresh the dish starts, from 0 to 1. */
  declare product_spoilage?: number;
  declare spoiledproduct: string;
  declare spoiltime?: number;
  /** Scales the time to cook. */
  declare cooktimemult: number;
  /** Whether the dish is as spoiled as its ingredients, rather than half as much. */
  declare keepspoilage?: boolean;
  declare chef_id?: Value;
  declare ingredient_prefabs?: List<string>;
  declare onstartcooking?: Hook;
  declare oncontinuecooking?: Hook;
  declare ondonecooking?: Hook;
  declare oncontinuedone?: Hook;
  declare onspoil?: Hook;
  declare onharvest?: Hook;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.done = undefined;
    this.spoiledproduct = "spoiled_food";
    this.cooktimemult = 1;
    for (const event of ["itemget", "onclose"]) inst.ListenForEvent(event, checkReady);
    for (const event of ["itemlose", "onopen"]) inst.ListenForEvent(event, unready);
    inst.AddTag("stewer");
  }

  OnRemoveFromEntity(): void {
    for (const tag of ["stewer", "donecooking", "readytocook"]) this.inst.RemoveTag(tag);
  }

  /** Whether a dish is waiting to be taken. */
  IsDone(): boolean | undefined {
    return this.done;
  }

  /** Whether a dish is waiting, and going off. */
  IsSpoiling(): boolean | undefined {
    return this.done && this.targettime !== undefined;
  }

  /** Whether it is cooking. */
  IsCooking(): boolean {
    return !this.done && this.targettime !== undefined;
  }

  /** The seconds until the dish is cooked. */
  GetTimeToCook(): number {
    return this.done ? 0 : this.timeLeft();
  }

  /** The seconds until the cooked dish spoils. */
  GetTimeToSpoil(): number {
    return this.done ? this.timeLeft() : 0;
  }

  /** Whether its container is full. */
  CanCook(): boolean {
    return this.inst.components.container?.IsFull() ?? false;
  }

  /** The dish that is in it. */
  GetRecipeForProduct(): Dish | undefined {
    return this.product === undefined
      ? undefined
      : (askCooking(this.game, "GetRecipe", this.inst.prefab, this.product)[0] as Dish);
  }

  /** Uses up what is in its container, and starts on the dish. */
  StartCooking(chef?: Entity): void {
    const { inst, game } = this;
    const { container } = inst.components;
    if (this.targettime !== undefined || !container) return;
    this.chef_id = chef?.player_classified !== undefined && field(chef, "userid");
    this.ingredient_prefabs = [];
    this.done = this.spoiltime = undefined;
    this.onstartcooking?.(inst);
    const contents = dictValues(container.slots as Dict<number, Entity>);
    this.ingredient_prefabs = contents.flatMap(({ prefab }) => prefab ?? []);
    const [product, time] = askCooking(game, "CalculateRecipe", inst.prefab, this.ingredient_prefabs);
    this.product = product as string;
    const perishes = ((this.GetRecipeForProduct() as Dish).perishtime ?? 0) > 0;
    this.product_spoilage = perishes ? this.freshnessOf(contents) : undefined;
    this.schedule(this.G.TUNING.BASE_COOK_TIME * numeric(time, "cooktime") * this.cooktimemult);
    container.Close();
    container.DestroyContents();
    container.canbeopened = false;
  }

  /** Abandons the dish. For the reason `"fire"`, it is left on the ground. */
  StopCooking(reason?: Value): void {
    const dropped = reason === "fire" && this.product !== undefined ? this.G.SpawnPrefab(this.product) : undefined;
    dropped?.Transform.SetPosition(...this.inst.Transform.GetWorldPosition());
    dropped?.DoTaskInTime(0, () => dropped.Physics?.Stop());
    this.empty();
  }

  /** Gives the cooked dish to `harvester`, or throws it out if that has no inventory. */
  Harvest(harvester?: Entity): boolean | undefined {
    if (!this.done) return undefined;
    this.onharvest?.(this.inst);
    const serving = this.product === undefined ? undefined : this.G.SpawnPrefab(this.product);
    if (serving) this.serve(serving, harvester);
    this.empty();
    this.setOpenable(true);
    return true;
  }

  LongUpdate(dt: number): void {
    for (let left = dt; this.IsCooking() || (left > 0 && this.IsSpoiling());) {
      const wait = this.timeLeft();
      if (wait > left) return this.schedule(wait - left);
      this.task?.Cancel();
      left -= wait;
      this.finishStage();
    }
  }

  OnSave(): Saved {
    const { done, product, product_spoilage, spoiltime, chef_id, ingredient_prefabs } = this;
    const remainingtime = this.timeLeft() > 0 ? this.timeLeft() : undefined;
    return { done, product, product_spoilage, spoiltime, remainingtime, chef_id, ingredient_prefabs };
  }

  OnLoad(data: Saved): void {
    const { done, product, product_spoilage, spoiltime, chef_id, ingredient_prefabs, remainingtime } = data;
    if (product === undefined) return;
    this.empty();
    Object.assign(this, { chef_id, ingredient_prefabs, done: done || undefined, product, product_spoilage, spoiltime });
    const overdue = remainingtime === undefined && product !== this.spoiledproduct && product_spoilage !== undefined;
    if (overdue || remainingtime !== undefined) this.schedule(remainingtime ?? 0, overdue || !done);
    (overdue || (remainingtime !== undefined && !done) ? this.oncontinuecooking : this.oncontinuedone)?.(this.inst);
    this.setOpenable(false);
  }

  GetDebugString(): string {
    const status = this.IsCooking() ? "COOKING" : this.IsDone() ? "FULL" : "EMPTY";
    const times = [this.GetTimeToCook(), this.GetTimeToSpoil(), this.product_spoilage ?? -1];
    return sprintf(
      "%s %s timetocook: %.2f timetospoil: %.2f productspoilage: %.2f",
      this.product ?? "<none>",
      status,
      ...times,
    );
  }

  private timeLeft(): number {
    return this.targettime === undefined ? 0 : this.targettime - this.G.GetTime();
  }

  private schedule(seconds: number, cooking = !this.done): void {
    this.task?.Cancel();
    this.targettime = this.G.GetTime() + seconds;
    this.task = this.inst.DoTaskInTime(seconds, () => this.finishStage(cooking));
  }

  private finishStage(cooking = !this.done): void {
    this.task = this.targettime = this.spoiltime = undefined;
    if (cooking) this.ondonecooking?.(this.inst);
    if (!cooking || this.product === this.spoiledproduct) this.onspoil?.(this.inst);
    else {
      const dish = this.GetRecipeForProduct();
      const life = dish?.cookpot_perishtime ?? dish?.perishtime ?? 0;
      if (life > 0) this.schedule((this.spoiltime = life * (this.product_spoilage ?? 1)), false);
    }
    if (cooking) this.done = true;
  }

  private freshnessOf(contents: Entity[]): number {
    const shares = contents.flatMap((item) => item.components.perishable?.GetPercent() ?? []);
    const mean = shares.length === 0 ? 1 : shares.reduce((sum, share) => sum + share) / shares.length;
    return this.keepspoilage ? mean : 1 - (1 - mean) / 2;
  }

  private serve(serving: Entity, harvester?: Entity): void {
    const { inst, product, spoiltime } = this;
    const dish = this.GetRecipeForProduct();
    const listed = get(get(this.game.service(Cooking).cookbook, dish?.cookbook_category) ?? {}, product);
    if (listed && harvester && this.chef_id === field(harvester, "userid"))
      harvester.PushEvent("learncookbookrecipe", { product, ingredients: this.ingredient_prefabs });
    if ((dish?.stacksize ?? 1) > 1) ask(serving, "stackable", "SetStackSize", dish?.stacksize);
    const { perishable } = serving.components;
    if (spoiltime !== undefined && perishable) {
      perishable.SetPercent(numeric(this.product_spoilage, "product_spoilage") * (this.GetTimeToSpoil() / spoiltime));
      perishable.StartPerishing();
    }
    if (harvester?.components.inventory)
      ask(harvester, "inventory", "GiveItem", serving, undefined, inst.GetPosition());
    else callGlobal(this.game, "LaunchAt", serving, inst, undefined, 1, 1);
  }

  private empty(): void {
    this.task?.Cancel();
    this.task = this.product = this.product_spoilage = this.spoiltime = this.targettime = this.done = undefined;
  }

  private setOpenable(openable: boolean): void {
    if (this.inst.components.container) this.inst.components.container.canbeopened = openable;
  }
}
