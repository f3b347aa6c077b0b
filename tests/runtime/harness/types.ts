// Never run: the type check alone tests what a user may and may not write.
import type { EntityWith, Game } from "../../../runtime/index.js";

declare module "../../../runtime/index.js" {
  interface Components {
    warmth: { Boost(by: number): void };
  }
  interface Prefabs {
    stove: EntityWith<"warmth" | "fueled">;
  }
}

export function allowed(game: Game): [number, number, number, boolean] {
  const rock = game.spawn("heatrock", 0, 0);
  const { inventory } = game.addPlayer().components;
  rock.components.temperature.SetTemperature(53);
  rock.components.heater.heatfn = (inst) => inst.GUID;
  rock.ListenForEvent("poke", (inst) => inst.Remove());
  inventory.GiveItem(rock);
  inventory.itemslots[1]?.Remove();
  for (const item of game.spawn("backpack").components.container.GetAllItems()) item.Remove();
  game.spawn("stove").components.warmth.Boost(2);
  game.spawn("undeclared").components.fueled.GetPercent();
  game.addPlayer("wolfgang").components.mightiness.GetPercent();
  game.camera.SetDistance(3);
  return [...rock.Transform.GetWorldPosition(), game.world.state.iswinter];
}

export function refused(game: Game): unknown[] {
  const rock = game.spawn("heatrock");
  // @ts-expect-error A temperature is a number.
  rock.components.temperature.SetTemperature("hot");
  // @ts-expect-error A stone has no health.
  rock.components.health.DoDelta(1);
  // @ts-expect-error The binder's own members are hidden.
  const raw = rock.$raw;
  // @ts-expect-error So are the bindings'.
  const context = rock.components.temperature.game;
  // @ts-expect-error So is the state of an engine object.
  const tags = rock.entity.tags;
  return [raw, context, tags];
}
