// The game's own RPCs. Those that work an inventory or a container are modelled, and the rest are unsupported by name.
import { Failure, get, invoke, isTable, truthy } from "../../lua/index.js";
import { Functions } from "../base.js";
import type { GameContext } from "../context.js";
import { componentOf } from "../core/entity/components.js";
import type { Entity } from "../core/entityscript.js";
import { messageFor } from "../messages.js";
import type { Value } from "../types.js";
import { RpcQueue } from "./rpc-queue.js";
import { craftingRequest } from "../crafting/requests.js";

declare module "../types.js" {
  interface Globals extends Pick<GameRpcs, "SendRPCToServer"> {
    /** The code of each RPC that a client can send, by name. */
    RPC: Record<string, number>;
  }
}

/** Each table's names, in the order of their codes. */
const NAMES = {
  RPC: `AOECharging ActionButton AddAllOfActiveItemToSlot AddOneOfActiveItemToSlot AddSkillXP AttackButton
    BufferBuild CannotBuild CastSpellBookFromInv CharacterCommandWheelButton ClearActionHold ClosePopup
    ControllerActionButton ControllerActionButtonDeploy ControllerActionButtonPoint
    ControllerAltActionButton ControllerAltActionButtonPoint ControllerAttackButton
    ControllerUseItemOnItemFromInvTile ControllerUseItemOnSceneFromInvTile
    ControllerUseItemOnSelfFromInvTile DirectWalking DoActionOnMap DoWidgetButtonAction DoubleTapAction
    DragWalking DropItemFromInvTile EquipActionItem EquipActiveItem GetChatHistory InspectButton
    InspectItemFromInvTile InteractionTarget LeftClick MakeRecipeAtPoint MakeRecipeFromMenu
    MoveInvItemFromAllOfSlot MoveInvItemFromCountOfSlot MoveInvItemFromHalfOfSlot MoveItemFromAllOfSlot
    MoveItemFromCountOfSlot MoveItemFromHalfOfSlot OnScrapbookDataTaught OpenGift PostActivateHandshake
    PredictGallopTrip PredictOverrideLocomote PredictWalking PutAllOfActiveItemInSlot
    PutOneOfActiveItemInSlot RecievePopupMessage RepeatHeldAction ResurrectButton ReturnActiveItem
    RightClick SetClientAuthoritativeSetting SetMovementPredictionEnabled SetSkillActivatedState
    SetWriteableText StartHop SteerBoat StopAllControls StopControl StopWalking StrafeFacing
    SwapActiveItemWithSlot SwapEquipWithActiveItem SwapOneOfActiveItemWithSlot TakeActiveItemFromAllOfSlot
    TakeActiveItemFromCountOfSlot TakeActiveItemFromEquipSlot TakeActiveItemFromHalfOfSlot ToggleController
    UseItemFromInvTile WakeUp WobyCommand exitgym`,
  CLIENT_RPC: `AddSkillXP LearnBuilderRecipe LearnFertilizerStage LearnFoodStats LearnPlantStage LearnRecipe
    PostActivateHandshake RecieveChatHistory RecievePopupMessage SetSkillActivatedState ShowPopup
    TakeOversizedPicture TryToTeachScrapbookData UpdateAccomplishment UpdateCountAccomplishment`,
  SHARD_RPC: `PruneShardTransactionSteps ReskinWorldMigrator ResyncWorldSettings ShardTransactionSteps
    SyncBossDefeated SyncMermKingCrown SyncMermKingExists SyncMermKingPauldron SyncMermKingTrident
    SyncWorldSettings SyncWorldStateTag`,
};
type Table = keyof typeof NAMES;
type Handler = (player: Entity, ...args: Value[]) => void;

interface Button {
  fn?: (inst: Entity, doer: Entity) => void;
  validfn?: (inst: Entity) => Value;
}

const namesIn = (table: Table): string[] => NAMES[table].split(/\s+/);

function openContainer(target: Value, player: Entity): object | undefined {
  const container = isTable(target) ? (target as Entity).components.container : undefined;
  return container?.IsOpenedBy(player) ? container : undefined;
}

function pressButton(player: Entity, _action: Value, target: Value): void {
  const controller = componentOf<object>(player, "playercontroller");
  const container = openContainer(target, player);
  if (!container || !controller || !truthy(invoke(controller, "IsEnabled")[0]) || player.sg?.HasStateTag("busy"))
    return;
  const { fn, validfn } = (invoke(container, "GetWidget")[0] as { buttoninfo?: Button } | undefined)?.buttoninfo ?? {};
  if (validfn === undefined || truthy(validfn(target as Entity))) fn?.(target as Entity, player);
}

function handlerFor(name: string): Handler | undefined {
  const onInventory: Handler = (player, ...args) => {
    if (player.components.inventory) invoke(player.components.inventory, name, ...args);
  };
  const crafting = craftingRequest(name);
  if (crafting) return crafting;
  if (name === "DoWidgetButtonAction") return pressButton;
  if (name === "UseItemFromInvTile") return (player, code, item, _keys, mod) => onInventory(player, item, code, mod);
  if (/^(DropItem|InspectItem)FromInvTile$|^(Return|Equip|SwapEquipWith)ActiveItem$|^EquipActionItem$/.test(name))
    return onInventory;
  if (
    !/^(Put|Add)(One|All)OfActiveItem..Slot$|^TakeActiveItemFrom(All|Half)OfSlot$|^SwapActiveItemWithSlot$/.test(name)
  )
    return undefined;
  return (player, slot, target) => {
    if (target === undefined) return onInventory(player, slot);
    const container = openContainer(target, player);
    if (container) invoke(container, name, slot, player);
  };
}

/** Sending the game's own RPCs, and checking an RPC's arguments. */
export class GameRpcs extends Functions {
  constructor(game: GameContext) {
    super(game);
    for (const table of Object.keys(NAMES) as Table[]) {
      const codes = Object.fromEntries(namesIn(table).map((name, at) => [name, at + 1]));
      game.vm.globals.set(table, game.realm.toLua(codes));
    }
    const tests: Record<string, (value: Value) => boolean> = {
      bool: (value) => value === undefined || typeof value === "boolean",
      number: (value) => typeof value === "number",
      uint: (value) => Number.isInteger(value) && (value as number) >= 0 && (value as number) < 1e14,
      string: (value) => typeof value === "string",
      entity: (value) => isTable(value),
    };
    for (const [type, test] of Object.entries(tests)) {
      game.vm.globals.set(`check${type}`, game.realm.toLua(test));
      game.vm.globals.set(
        `opt${type}`,
        game.realm.toLua((value: Value) => value === undefined || test(value)),
      );
    }
  }

  /** Sends one of `RPC` to the server. Only those that work an inventory or a container are modelled. */
  SendRPCToServer(code?: Value, ...values: Value[]): void {
    const name = this.nameOf("RPC", code, "SendRPCToServer");
    if (handlerFor(name) === undefined) this.game.unsupported(`RPC.${name}`);
    invoke(this.G.TheNet, "SendRPCToServer", code, ...values);
  }

  /** Would send one of `CLIENT_RPC`. Each is unsupported. */
  SendRPCToClient(code?: Value, ..._values: Value[]): void {
    this.game.unsupported(`CLIENT_RPC.${this.nameOf("CLIENT_RPC", code, "SendRPCToClient")}`);
  }

  /** Would send one of `SHARD_RPC`. Each is unsupported. */
  SendRPCToShard(code?: Value, ..._values: Value[]): void {
    this.game.unsupported(`SHARD_RPC.${this.nameOf("SHARD_RPC", code, "SendRPCToShard")}`);
  }

  /** Takes one of `RPC` from the engine, on the server. */
  HandleRPC(sender: Value, _tick: Value, code: Value, data: Value): void {
    const name = this.nameOf("RPC", code, "SendRPCToServer");
    this.game.service(RpcQueue).addFromUser(handlerFor(name) ?? this.game.unsupported(`RPC.${name}`), sender, data);
  }

  private nameOf(table: Table, code: Value, method: string): string {
    const name = typeof code === "number" ? get(namesIn(table), code) : undefined;
    if (name === undefined) throw new Failure(messageFor("rpcUnknown", [method]));
    return name;
  }
}
