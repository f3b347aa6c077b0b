// The game's own RPCs. Those that craft, or work an inventory or a container, are modelled. The rest are unsupported.
import { entries, Failure, invoke, isTable, truthy } from "../../lua/index.js";
import { Functions } from "../base.js";
import type { GameContext } from "../context.js";
import { componentOf } from "../core/entity/components.js";
import type { Entity } from "../core/entityscript.js";
import { messageFor } from "../messages.js";
import type { Value } from "../types.js";
import { RpcQueue } from "./rpc-queue.js";
import { craftingRequest } from "../crafting/requests.js";

declare module "../types.js" {
  interface Globals extends Pick<GameRpcs, "SendRPCToServer"> {}
}

const TABLES = ["RPC", "CLIENT_RPC", "SHARD_RPC"] as const;
type Table = (typeof TABLES)[number];
type Handler = (player: Entity, ...args: Value[]) => void;

interface Button {
  fn?: (inst: Entity, doer: Entity) => void;
  validfn?: (inst: Entity) => Value;
}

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
  /** The name for each table and code, whatever a mod does to the tables. */
  private readonly names = new Map<string, string>();

  constructor(game: GameContext) {
    super(game);
    for (const table of TABLES)
      for (const [name, code] of entries<number>(game.G[table])) this.names.set(`${table} ${code}`, name);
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

  /** Sends one of `RPC` to the server. Only those that craft, or work an inventory or a container, are modelled. */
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
    const name = typeof code === "number" ? this.names.get(`${table} ${code}`) : undefined;
    if (name === undefined) throw new Failure(messageFor("rpcUnknown", [method]));
    return name;
  }
}
