// As much of `map/` as a mod needs to describe its set pieces. No map is ever made from them.
import { type Dict, entries, get, insert, items, type List, LuaTable, parseNumber, set } from "../../lua/index.js";
import { Functions } from "../base.js";
import { watch } from "../catalog/watcher.js";
import type { GameContext } from "../context.js";
import { callGlobal } from "../core/raw.js";
import { fillFrom, recorded } from "../crafting/data.js";
import { once } from "../data/format.js";
import type { Data, Value } from "../types.js";

/** The tile that each number in a Tiled file stands for, from 1 up. */
const PALETTE = `IMPASSABLE ROAD ROCKY DIRT SAVANNA GRASS FOREST MARSH WOODFLOOR CARPET CHECKER CAVE FUNGUS SINKHOLE
  QUAGMIRE_GATEWAY QUAGMIRE_SOIL OCEAN_COASTAL_SHORE OCEAN_COASTAL OCEAN_ROUGH OCEAN_BRINEPOOL UNDERROCK MUD
  QUAGMIRE_PEATFOREST IMPASSABLE BRICK OCEAN_SWELL TILES OCEAN_HAZARDOUS TRIM IMPASSABLE QUAGMIRE_PARKSTONE
  QUAGMIRE_PARKFIELD PEBBLEBEACH METEOR FUNGUSRED FUNGUSGREEN FAKE_GROUND LAVAARENA_FLOOR LAVAARENA_TRIM
  QUAGMIRE_CITYSTONE SHELLBEACH ARCHIVE FUNGUSMOON OCEAN_WATERLOG MONKEY_DOCK MONKEY_GROUND MOSAIC_GREY MOSAIC_RED
  MOSAIC_BLUE CARPET2 VAULT VENT`.split(/\s+/);
const PIXELS_PER_TILE = 64;

type Box = Record<"x" | "y" | "width" | "height", number>;

interface Layer {
  type: string;
  name: string;
  width: number;
  /** A string if Tiled compressed it. The game then reads no tiles. */
  data: List<number> | string;
  objects: List<Box & { type: string; properties?: Dict<string, Value> }>;
}

interface Drawing extends Box {
  tilewidth: number;
  layers: List<Layer>;
}

/** A tile may be several cells wide, and is read from the first cell of its last row. */
function groundOf({ data, width }: Layer, cells: number): number[][] {
  if (typeof data === "string") return [];
  const all = items(data);
  const rows: number[][] = [];
  for (let start = width * (cells - 1); width > 0 && cells > 0 && start < all.length; start += width * cells)
    rows.push(all.slice(start, start + width).filter((_, column) => column % cells === 0));
  return rows;
}

/** Turns `{ ["a.b"] = "1" }` into `{ a = { b = 1 } }`. */
function nest(game: GameContext, flat: Dict<string, Value>): Data {
  const root = game.table<Data>({});
  for (const [path, text] of entries(flat)) {
    const keys = String(path).split(".");
    const last = keys.pop() as string;
    const parent = keys.reduce((table, key) => (table[key] ??= game.table({})) as Data, root);
    parent[last] =
      text === "true" || text === "false"
        ? text === "true"
        : typeof text === "string"
          ? (parseNumber(text) ?? text)
          : text;
  }
  return root;
}

/** The `map/static_layout` module. */
export class StaticLayouts extends Functions {
  /** Reads a set piece from a module that Tiled exported, into `layout` or a new table. */
  Get(module: string, layout: Data = this.game.table({})): Data {
    const { game, G } = this;
    const drawing = callGlobal(game, "require", module)[0] as Drawing;
    const cells = Math.ceil(PIXELS_PER_TILE / drawing.tilewidth);
    const layers = items(drawing.layers);
    const placed = game.table<Dict<string, List<Value>>>({});
    Object.assign(layout, {
      type: G.LAYOUT.STATIC,
      scale: 1,
      layout_file: module,
      ground_types: PALETTE.map((name) => get(G.WORLD_TILES as object, name)),
      ground: layers.flatMap((layer) =>
        layer.type === "tilelayer" && layer.name === "BG_TILES" ? groundOf(layer, cells) : [],
      ),
      layout: placed,
    });
    const centre = (from: number, size: number, whole: number): number =>
      (from + size / 2) / PIXELS_PER_TILE - whole / cells / 2;
    for (const layer of layers.filter(({ type, name }) => type === "objectgroup" && name.includes("FG_OBJECTS"))) {
      for (const { type, x, y, width, height, properties } of items(layer.objects)) {
        if (!get(placed, type)) set(placed, type, []);
        insert(get(placed, type) as List<Value>, {
          x: centre(x, width, drawing.width),
          y: centre(y, height, drawing.height),
          width: width / PIXELS_PER_TILE,
          height: height / PIXELS_PER_TILE,
          properties: nest(game, properties ?? {}),
        });
      }
      if (layout.initfn) this.$realm.callAll(layout.initfn, [placed]);
    }
    return layout;
  }
}

export function staticLayout(game: GameContext): object {
  return new StaticLayouts(game, new LuaTable());
}

const layoutNames = once(() => new Set(recorded("layouts")));

/** Takes a mod's set pieces. The game's own are unsupported. */
export function layouts(game: GameContext): Value {
  const table = new LuaTable();
  watch(game, table, { keys: layoutNames, describe: (name) => `The layout ${name}`, listed: true });
  return { Layouts: game.realm.toJs(table) };
}

/** Defines `terrain`, with the tiles that each prefab avoids. */
export function installTerrain(game: GameContext): void {
  const table = LuaTable.deferred((own) => fillFrom(game, own, { filter: recorded("terrainFilter") }, "terrain"));
  game.vm.globals.set("terrain", table);
}
