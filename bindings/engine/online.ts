import type { List } from "../../lua/index.js";
import type { Data, Value } from "../types.js";
import { answering, type Answers, type Name, Part, Recorder } from "./object.js";

export interface InventoryProxy {
  AddCookBookKey(key?: Name): void;
  AddEmoji(...emoji: Value[]): void;
  AddFreeItemForEveryone(item?: Name): void;
  AddGenericKVKey(key?: Name): void;
  AddPlantRegistryKey(key?: Name): void;
  AddRestrictedBuildFromLua(...build: Value[]): void;
  AddScrapbook0Key(key?: Name): void;
  AddScrapbook10Key(key?: Name): void;
  AddScrapbook11Key(key?: Name): void;
  AddScrapbook12Key(key?: Name): void;
  AddScrapbook13Key(key?: Name): void;
  AddScrapbook14Key(key?: Name): void;
  AddScrapbook15Key(key?: Name): void;
  AddScrapbook1Key(key?: Name): void;
  AddScrapbook2Key(key?: Name): void;
  AddScrapbook3Key(key?: Name): void;
  AddScrapbook4Key(key?: Name): void;
  AddScrapbook5Key(key?: Name): void;
  AddScrapbook6Key(key?: Name): void;
  AddScrapbook7Key(key?: Name): void;
  AddScrapbook8Key(key?: Name): void;
  AddScrapbook9Key(key?: Name): void;
  AddSkillTreeKey(key?: Name): void;
  AddSkinDLCInput(...pack: Value[]): void;
  AddSkinLinkInput(...link: Value[]): void;
  AddSkinSetInput(...set: Value[]): void;
  CancelGetAllItems(): void;
  CheckClientOwnership(userid?: Name, item?: Name): boolean;
  CheckOwnership(item?: Name): boolean;
  CheckOwnershipGetLatest(item?: Name): boolean;
  ClearSkinsDataset(): void;
  Debug_ForceHeartbeatGift(item?: Name): void;
  Debug_LocalGift(item?: Name): void;
  ForceLoadOfflineCache(): void;
  GetAllUnlockedAchievements(...event: Value[]): Data;
  GetAutoBoxItem(): Value;
  GetClientGiftCount(userid?: Name): number;
  GetClientUnlockableItems(userid?: Name): Data;
  GetCurrencyAmount(): number;
  GetFullInventory(): Data;
  GetKleiPointsAmount(): number;
  GetLocalCookBook(): Data;
  GetLocalGenericKV(): Data;
  GetLocalPlantRegistry(): Data;
  GetLocalSkillTree(): Data;
  GetOwnedItemCount(item?: Name): number;
  GetOwnedItemCountForCommerce(item?: Name): number;
  GetUnlockableItems(): Data;
  GetUnopenedEntitlementItems(): Data;
  GetUnopenedItems(): Data;
  GetVirtualIAPCurrencyAmount(): number;
  GetWXP(...event: Value[]): number;
  GetWXPLevel(...event: Value[]): number;
  HasDownloadedInventory(): boolean;
  HasSupportForOfflineSkins(): boolean;
  IsAchievementUnlocked(...achievement: Value[]): boolean;
  IsDownloadingInventory(): boolean;
  LookupSkinname(skin?: Value): Value;
  RefreshDLCSkinOwnership(): void;
  SetAchievementTempUnlocked(...achievement: Value[]): void;
  SetCookBookValue(key?: Name, value?: Value): void;
  SetGenericKVValue(key?: Name, value?: Value): void;
  SetItemOpened(item?: Value): void;
  SetLocalVanityItems(items?: Value): void;
  SetPlantRegistryValue(key?: Name, value?: Value): void;
  SetSkillTreeValue(key?: Name, value?: Value): void;
  SetStorageValueMulti(...values: Value[]): void;
  StartGetAllItems(): void;
  ValidateWithSignature(signature?: Name): void;
}

/** `TheInventory`: the user's skins, of which there are none. */
export class InventoryProxy extends Recorder {
  static override readonly answers: Answers = {
    ...answering(false, "CheckClientOwnership CheckOwnership CheckOwnershipGetLatest HasDownloadedInventory"),
    ...answering(false, "HasSupportForOfflineSkins IsAchievementUnlocked IsDownloadingInventory"),
    ...answering({}, "GetAllUnlockedAchievements GetClientUnlockableItems GetFullInventory GetLocalCookBook"),
    ...answering({}, "GetLocalGenericKV GetLocalPlantRegistry GetLocalSkillTree GetUnlockableItems"),
    ...answering({}, "GetUnopenedEntitlementItems GetUnopenedItems"),
    ...answering(0, "GetClientGiftCount GetCurrencyAmount GetKleiPointsAmount GetOwnedItemCount"),
    ...answering(0, "GetOwnedItemCountForCommerce GetVirtualIAPCurrencyAmount GetWXP GetWXPLevel"),
  };
}

export interface ItemServerProxy {
  GetIAPDefs(): List<Data>;
  GetOwnedEntitlements(): List<Data>;
  ReportCrowGame(...result: Value[]): void;
  ReportCrowKidGame(...result: Value[]): void;
  ReportEventProgress(...progress: Value[]): void;
  ReportRedbirdGame(...result: Value[]): void;
  ReportSnowbirdGame(...result: Value[]): void;
}

/** `TheItems`: the item shop, which has nothing to sell. */
export class ItemServerProxy extends Recorder {
  static override readonly answers: Answers = {
    ...answering({}, "GetIAPDefs GetOwnedEntitlements"),
  };
}

export interface GameService {
  AwardAchievement(...achievement: Value[]): void;
  NotifyPresence(...presence: Value[]): void;
  NotifyProgress(...progress: Value[]): void;
  RegisterAchievement(...achievement: Value[]): void;
}

/** `TheGameService`: achievements. */
export class GameService extends Recorder {}

export interface AccountManager {
  HasAuthToken(): boolean;
  HasSteamTicket(): boolean;
  IsWaitingForResponse(): boolean;
}

/** The user's account. Nobody is signed in. */
export class AccountManager extends Part {
  static override readonly answers: Answers = {
    ...answering(false, "HasAuthToken HasSteamTicket IsWaitingForResponse"),
  };
}

export interface TwitchOptions {
  SupportedByPlatform(): boolean;
}

/** The settings for streaming, which is not offered. */
export class TwitchOptions extends Part {
  static override readonly answers: Answers = {
    SupportedByPlatform: false,
  };
}
