import type { GameContext } from "../../context.js";
import { sourceModifierList } from "../../modules/sourcemodifierlist.js";
import { Atlases } from "./atlases.js";
import { Collections } from "./collections.js";
import { Debugging } from "./debugging.js";
import { EntityHelpers } from "./entities.js";
import { Finding } from "./finding.js";
import { Iterators } from "./iterators.js";
import { Json } from "./json.js";
import { Arithmetic, MathHelpers } from "./math.js";
import { Persistence } from "./persistence.js";
import { Places } from "./places.js";
import { Chances } from "./random.js";
import { Selection } from "./selection.js";
import { Platform, WorldSettings } from "./settings.js";
import { Speech } from "./speech.js";
import { RandomStrings, StringHelpers, TextHelpers } from "./strings.js";
import { TableHelpers } from "./table.js";
import { PlaneVectors, SpaceVectors } from "./vectors.js";

const HELPERS = [
  ...[Arithmetic, Atlases, Chances, Collections, Debugging, EntityHelpers, Finding, Iterators, Json, MathHelpers],
  ...[Persistence, Places, PlaneVectors, Platform, RandomStrings, SpaceVectors, Speech, StringHelpers, TableHelpers],
  ...[Selection, TextHelpers, WorldSettings],
];

/** Defines the game's helper globals, and its additions to Lua's library. The engine's globals must be there first. */
export function installUtil(game: GameContext): void {
  for (const Helper of HELPERS) game.service<object>(Helper);
  sourceModifierList(game);
}
