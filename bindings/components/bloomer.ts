import { insert, items, type List, remove } from "../../lua/index.js";
import type { Entity } from "../core/entityscript.js";
import type { Value } from "../types.js";
import { Tinting } from "./shared/tinting.js";

interface Bloom {
  source: Value;
  fx: string;
  priority: number;
}

/** Shows the glow with the highest priority of those that sources ask for. */
export class Bloomer extends Tinting {
  /** From the lowest priority to the highest. */
  declare bloomstack: List<Bloom>;

  _ctor(inst: Entity): void {
    this.begin(inst, (source) => this.PopBloom(source));
    this.bloomstack = [];
  }

  OnRemoveFromEntity(): void {
    this.end(items(this.bloomstack).map(({ source }) => source));
  }

  /** The shader that it shows. */
  GetCurrentFX(): string | undefined {
    return this.top()?.fx;
  }

  /** The shader that it shows, and its priority. */
  GetCurrentFxAndPriority(): [fx?: string, priority?: number] {
    const top = this.top();
    return top ? [top.fx, top.priority] : [];
  }

  /** Sets the shader that `source` asks for. */
  PushBloom(source?: Value, fx?: string, priority: number = 0): void {
    if (source === undefined || fx === undefined) return;
    if (!this.take(source)) this.watch(source, true);
    insert(
      this.bloomstack,
      { source, fx, priority },
      items(this.bloomstack).filter((bloom) => bloom.priority <= priority).length + 1,
    );
    this.refresh();
  }

  /** Undoes `PushBloom`. */
  PopBloom(source?: Value): void {
    if (!this.take(source)) return;
    this.watch(source, false);
    this.refresh();
  }

  protected passOn(child: Entity): void {
    const top = this.top();
    if (!child.components.bloomer) this.show(child);
    else if (top) child.components.bloomer.PushBloom(this.inst, top.fx, top.priority);
    else this.withdraw(child);
  }

  protected withdraw(child: Entity): void {
    child.components.bloomer?.PopBloom(this.inst);
  }

  private top(): Bloom | undefined {
    return items(this.bloomstack).at(-1);
  }

  private take(source: Value): Bloom | undefined {
    return remove(this.bloomstack, items(this.bloomstack).findIndex((bloom) => bloom.source === source) + 1);
  }

  private show({ AnimState }: Entity): void {
    const fx = this.GetCurrentFX();
    if (fx === undefined) AnimState.ClearBloomEffectHandle();
    else AnimState.SetBloomEffectHandle(fx);
  }

  private refresh(): void {
    this.show(this.inst);
    this.passOnToAll();
  }
}
