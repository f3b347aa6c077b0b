import { type Dict, entries, Failure, get, len, type List, set } from "../../lua/index.js";
import type { SlotTest } from "../components/container/contents.js";
import type { GameContext } from "../context.js";
import type { Entity } from "../core/entityscript.js";
import { callGlobal } from "../core/raw.js";
import type { Vector3 } from "../core/vector3.js";
import layoutsText from "../data/containers.json?text" with { type: "text" };
import type { Value } from "../types.js";

/** How a container is drawn. It has as many slots as `slotpos` has places. */
export interface ContainerWidget {
  slotpos?: List<Vector3>;
  animbank?: string;
  animbuild?: string;
  pos?: Vector3;
  opensound?: string;
  closesound?: string;
  buttoninfo?: {
    text: string;
    position: Vector3;
    fn?: (inst: Entity, doer: Entity) => void;
    validfn?: (inst: Entity) => Value;
  };
}

/** The fields that `WidgetSetup` copies onto a container and its replica. */
export interface Layout {
  widget: ContainerWidget;
  itemtestfn?: SlotTest;
}

interface LaidOut {
  inst: Entity;
  game: GameContext;
  widget?: ContainerWidget;
  SetNumSlots(count: number): void;
}

interface Containers {
  params: Dict<string, Layout>;
  /** The most slots that a container can have. A mod with a larger one raises it. */
  MAXITEMSLOTS: number;
  widgetsetup(container: LaidOut, name?: string, layout?: Layout): void;
}

const hasAny = (item: Entity, ...tags: string[]): boolean => tags.some((tag) => item.HasTag(tag));
const keepsCold = (item: Entity): boolean => hasAny(item, "fresh", "stale", "spoiled") && !item.HasTag("smallcreature");
const isFood = (item: Entity): boolean =>
  entries<string>(item.G.FOODTYPE).some(([, type]) => item.HasTag(`edible_${type}`));

function cook(inst: Entity, doer: Entity): void {
  const { G } = inst;
  if (inst.components.container) G.BufferedAction(doer, inst, G.ACTIONS.COOK).Do();
  else G.SendRPCToServer(G.RPC.DoWidgetButtonAction, G.ACTIONS.COOK.code, inst);
}

/** The layouts' functions that are modelled, by path. Calling any other is reported as unsupported. */
const FUNCTIONS: Record<string, SlotTest | typeof cook> = {
  "icebox.itemtestfn": (_: unknown, item: Entity) => item.HasTag("icebox_valid") || (keepsCold(item) && isFood(item)),
  "saltbox.itemtestfn": (_: unknown, item: Entity) =>
    item.HasTag("saltbox_valid") ||
    (keepsCold(item) && item.HasTag("cookable") && !hasAny(item, "deployable", "_health")),
  "bundle_container.itemtestfn": (_: unknown, item: Entity) =>
    !hasAny(item, "irreplaceable", "_container", "bundle", "nobundling"),
  "cookpot.itemtestfn": ({ inst }: { inst: Entity }, item: Entity) => {
    const isIngredient = get(callGlobal(inst.game, "require", "cooking")[0] as object, "IsCookingIngredient") as (
      prefab?: string,
    ) => boolean;
    return isIngredient(item.prefab) && !inst.HasTag("burnt");
  },
  "cookpot.widget.buttoninfo.fn": cook,
  "cookpot.widget.buttoninfo.validfn": (inst: Entity) => inst.replica.container?.IsFull() ?? false,
};

/** Turns recorded data into a layout. `{"$v": [x, y, z]}` is a vector, `"$f"` a function, and `"$t"` a text. */
function revive(game: GameContext, data: unknown, paths: string[]): unknown {
  const known = paths.find((path) => path in FUNCTIONS);
  if (data === "$f") return known ? FUNCTIONS[known] : () => game.unsupported(`containers.params.${paths[0]}`);
  if (data === "$t") return paths[0];
  if (typeof data !== "object" || data === null) return data;
  if ("$v" in data) return game.G.Vector3(...(data.$v as [number, number, number]));
  const inner = Object.entries(data).map(([key, value]): [string | number, unknown] => [
    /^\d+$/.test(key) ? Number(key) : key,
    revive(
      game,
      value,
      paths.map((path) => `${path}.${key}`),
    ),
  ]);
  return new Map(inner);
}

/** The `containers` module: the layout of each of the game's containers, which mods add to and copy from. */
export function containers(game: GameContext): Containers {
  const recorded = JSON.parse(layoutsText()) as { names: string[]; layout: unknown }[];
  const params = game.table<Dict<string, Layout>>({});
  let most = 0;
  for (const { names, layout: data } of recorded) {
    const layout = game.table(revive(game, data, names) as Layout);
    for (const name of names) set(params, name, layout);
    most = Math.max(most, len(layout.widget.slotpos ?? []));
  }
  const widgetsetup: Containers["widgetsetup"] = (container, name, given) => {
    const layout = given || get(params, name || container.inst.prefab);
    if (!layout) return;
    for (const [field, value] of entries(layout as object)) set(container as object, field, value);
    if (!container.widget) throw new Failure("a container's layout needs a 'widget'");
    container.SetNumSlots(len(container.widget.slotpos ?? []));
  };
  return { params, MAXITEMSLOTS: most, widgetsetup };
}

export function containersOf(game: GameContext): Containers {
  return callGlobal(game, "require", "containers")[0] as Containers;
}

/** Goes through the module's table, since mods replace its `widgetsetup`. */
export function applyLayout(container: LaidOut, name: string | undefined, layout: Layout | undefined): void {
  containersOf(container.game).widgetsetup(container, name, layout);
}
