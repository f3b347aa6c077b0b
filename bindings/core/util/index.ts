import type { GameContext } from "../../context.js";
import { DataGrid } from "../../modules/datagrid.js";
import { PlayerProfile } from "../../modules/playerprofile.js";
import { sourceModifierList } from "../../modules/sourcemodifierlist.js";
import { classOf } from "../class.js";
import { Atlases } from "./atlases.js";
import { Collections } from "./collections.js";
import { Debugging } from "./debugging.js";
import { EmitterManagerClass } from "./emitters.js";
import { EntityHelpers } from "./entities.js";
import { Finding } from "./finding.js";
import { Iterators } from "./iterators.js";
import { Json } from "./json.js";
import { Locales, Translation } from "./language.js";
import { Arithmetic, MathHelpers } from "./math.js";
import { Mixer } from "./mixer.js";
import { Persistence } from "./persistence.js";
import { Places } from "./places.js";
import { Chances } from "./random.js";
import { Selection } from "./selection.js";
import { SessionHelpers } from "./session.js";
import { Platform, WorldSettings } from "./settings.js";
import { Skins } from "./skins.js";
import { Speech } from "./speech.js";
import { RandomStrings, StringHelpers, TextHelpers } from "./strings.js";
import { TableHelpers } from "./table.js";
import { PlaneVectors, SpaceVectors } from "./vectors.js";

const HELPERS = [
  ...[Arithmetic, Atlases, Chances, Collections, Debugging, EntityHelpers, Finding, Iterators, Json, MathHelpers],
  ...[Persistence, Places, PlaneVectors, Platform, RandomStrings, SpaceVectors, Speech, StringHelpers, TableHelpers],
  ...[TextHelpers, WorldSettings, Locales, Selection, SessionHelpers, Skins, Translation],
];

/** Defines the game's helper globals, and its additions to Lua's library. The engine's globals must be there first. */
export function installUtil(game: GameContext): void {
  for (const Helper of HELPERS) game.service<object>(Helper);
  sourceModifierList(game);
  Object.assign(game.G, {
    DataGrid: classOf(game, DataGrid),
    EmitterManager: classOf(game, EmitterManagerClass)(),
    Profile: classOf(game, PlayerProfile)(),
    TheMixer: classOf(game, Mixer)(),
  });
}
