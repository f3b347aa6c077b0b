// The actions of lifting dumbbells and of the gym.
import { invoke, truthy } from "../../lua/index.js";
import type { ActionFunctions, Outcome } from "./action.js";
import type { BufferedAction } from "./buffered-action.js";
import type { Entity } from "../core/entityscript.js";
import type { ActionGroup } from "./index.js";
import { ask, field, part } from "./parts.js";

function liftDumbbell({ doer, invobject: dumbbell }: BufferedAction): Outcome {
  if (!dumbbell || !part(doer, "dumbbelllifter")) return false;
  if (part(dumbbell, "itemmimic")) return [false, "ITEMMIMIC"];
  const [able, reason] = ask(doer, "dumbbelllifter", "CanLift", dumbbell);
  if (!truthy(able)) return [false, reason];
  ask(doer, "dumbbelllifter", "StartLifting", dumbbell);
  return true;
}

function enterGym({ doer, target }: BufferedAction): Outcome {
  if (!doer || !part(target, "mightygym")) return false;
  const [able, reason] = ask(target, "mightygym", "CanWorkout", doer);
  if (!truthy(able)) return [false, reason];
  ask(target, "mightygym", "CharacterEnterGym", doer);
  return true;
}

function leaveGym({ doer }: BufferedAction): Outcome {
  const gym = doer.components.strongman?.gym;
  ask(gym, "mightygym", "CharacterExitGym", doer);
  return gym && true;
}

function unloadGym({ target }: BufferedAction): Outcome {
  ask(target, "mightygym", "UnloadWeight");
  return target && true;
}

function useHeavyObject({ doer, target, G }: BufferedAction): Outcome {
  const load = doer.replica.inventory?.GetEquippedItem(G.EQUIPSLOTS.BODY);
  if (!load || !target?.HasTag("can_use_heavy")) return false;
  const filter = field<(...entities: Entity[]) => unknown>(target, "use_heavy_obstacle_action_filter");
  if (filter && !truthy(filter(target, doer, load))) return false;
  return ask(target, "heavyobstacleusetarget", "UseHeavyObstacle", doer, load)[0];
}

/** A lift on the gym. Its state does the work, and the action only rings the bell. */
function lift(result: "perfect" | "succeed" | "fail"): ActionFunctions {
  return {
    fn: () => true,
    pre_action_cb({ doer, G }: BufferedAction) {
      const bell = field<Entity>(doer, "bell");
      if (bell) invoke(bell, "ding", result);
      if (result === "fail" && !truthy(G.TheNet.IsDedicated())) doer.PushEvent("lift_gym", { result });
    },
  };
}

export const gymActions: ActionGroup = {
  LIFT_DUMBBELL: { fn: liftDumbbell },
  STOP_LIFT_DUMBBELL: { fn: ({ doer }) => void doer.PushEvent("stopliftingdumbbell") },
  ENTER_GYM: { fn: enterGym },
  LEAVE_GYM: { fn: leaveGym },
  UNLOAD_GYM: { fn: unloadGym },
  LIFT_GYM_SUCCEED_PERFECT: lift("perfect"),
  LIFT_GYM_SUCCEED: lift("succeed"),
  LIFT_GYM_FAIL: lift("fail"),
  USE_HEAVY_OBSTACLE: {
    fn: useHeavyObject,
    strfn: ({ target }) => field<string>(target, "use_heavy_obstacle_string_key"),
  },
};
