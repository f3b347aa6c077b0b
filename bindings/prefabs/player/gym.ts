// What any player has for the gym's sake.
import { invoke } from "../../../lua/index.js";
import { ask, field } from "../../actions/parts.js";
import type { Player, PlayerClassified } from "./types.js";

export const gymFunctions = {
  SetGymStartState(inst: Player): void {
    inst.Transform.SetNoFaced();
    inst.PushEvent("on_enter_might_gym");
    ask(inst, "inventory", "Hide");
    inst.PushEvent("ms_closepopups");
    inst.ShowActions(inst, true);
  },
  SetGymStopState(inst: Player): void {
    inst.Transform.SetFourFaced();
    ask(inst, "inventory", "Show");
    inst.ShowActions(inst, true);
  },
};

/** Turns changes of the gym's variables into events of the player. */
export function relayGym(inst: PlayerClassified): void {
  inst.ListenForEvent("gym_bell_start", () => field(inst._parent, "Startbell") && invoke(inst._parent!, "Startbell"));
  inst.ListenForEvent("inmightygymdirty", () =>
    inst._parent?.PushEvent("inmightygym", { ingym: inst.inmightygym.value() + 1, player: inst._parent }),
  );
  if (inst.G.TheWorld.ismastersim) return;
  let known: number | undefined;
  inst.DoStaticTaskInTime(0, () => (known ??= inst.currentmightiness.value()));
  inst.ListenForEvent("mightinessdirty", () => {
    const [old, now] = [known, inst.currentmightiness.value()];
    known = now;
    if (old !== undefined && old !== now)
      inst._parent?.PushEvent("mightinessdelta", { oldpercent: old / 100, newpercent: now / 100, delta: now - old });
  });
}
