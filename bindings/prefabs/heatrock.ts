import { get, set } from "../../lua/index.js";
import { need } from "../components/items/lookup.js";
import type { GameContext } from "../context.js";
import type { Entity } from "../core/entityscript.js";
import { prefabFile } from "../core/prefab.js";
import { type HeatStore, heatStore } from "./items/heat-bands.js";

const STATUSES = ["FROZEN", "COLD", undefined, "WARM", "HOT"];

const statusOf = (inst: Entity): string | undefined => STATUSES[(inst as HeatStore).currentTempRange - 1];

const storeHeat = heatStore({
  show(inst, band) {
    inst.AnimState.PlayAnimation(`${band}`, true);
    set(inst, "scrapbook_anim", `${band}`);
    need(inst, "inventoryitem").ChangeImageName(`${inst.GetSkinName() ?? "heat_rock"}${band}`);
  },
  wear(inst) {
    const fueled = need(inst, "fueled");
    fueled.SetPercent(fueled.GetPercent() - 1 / inst.G.TUNING.HEATROCK_NUMUSES);
  },
});

function makeRock({ G }: GameContext): Entity {
  const inst = G.CreateEntity();
  inst.entity.AddTransform();
  inst.entity.AddAnimState();
  inst.entity.AddSoundEmitter();
  inst.entity.AddNetwork();
  G.MakeInventoryPhysics(inst);
  inst.AnimState.SetBank("heat_rock");
  inst.AnimState.SetBuild("heat_rock");
  for (const tag of ["heatrock", "icebox_valid", "bait", "molebait", "HASHEATER"]) inst.AddTag(tag);
  G.MakeInventoryFloatable(inst, "small", 0.2);
  inst.entity.SetPristine();
  if (!G.TheWorld.ismastersim) return inst;

  Object.assign(inst, { scrapbook_fueled_rate: G.TUNING.HEATROCK_NUMUSES, scrapbook_fueled_uses: true });
  for (const name of ["inspectable", "inventoryitem", "tradable"]) inst.AddComponent(name);
  need(inst, "inspectable").getstatus = statusOf;
  need(inst, "tradable").rocktribute = 12;
  storeHeat(inst);

  inst.AddComponent("fueled");
  const fueled = need(inst, "fueled");
  fueled.fueltype = G.FUELTYPE.USAGE;
  fueled.InitializeFuelLevel(100);
  fueled.SetDepletedFn(get(inst, "Remove") as (inst: Entity) => void);
  G.MakeHauntableLaunchAndSmash(inst);
  return inst;
}

function makeLight({ G }: GameContext): Entity {
  const inst = G.CreateEntity();
  inst.entity.AddTransform();
  const light = inst.entity.AddLight();
  inst.entity.AddNetwork();
  inst.AddTag("FX");
  light.SetRadius(0.6);
  light.SetFalloff(1);
  light.SetIntensity(0.5);
  light.SetColour(235 / 255, 165 / 255, 12 / 255);
  light.Enable(false);
  inst.entity.SetPristine();
  if (G.TheWorld.ismastersim) inst.persists = false;
  return inst;
}

/** The thermal stone, which stores heat or cold and gives it back, and its glow. */
export const heatrock = prefabFile({ heatrock: makeRock, heatrocklight: makeLight });
