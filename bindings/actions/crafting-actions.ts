import type { ActionGroup } from "./index.js";
import { ask, field, part } from "./parts.js";

export const craftingActions: ActionGroup = {
  BUILD: {
    fn: (act) =>
      ask(act.doer, "builder", "DoBuild", act.recipe, act.GetActionPoint(), field(act, "rotation"), field(act, "skin")),
  },
  OPEN_CRAFTING: {
    fn: ({ doer, target }) => (part(doer, "builder") ? ask(doer, "builder", "UsePrototyper", target) : false),
  },
};
