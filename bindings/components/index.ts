// The modules of `components/`, by name.
export { Heater as heater } from "./heater.js";
export { Temperature as temperature } from "./temperature.js";
export { Fueled as fueled } from "./fueled.js";
export { Fuel as fuel } from "./fuel.js";
export { InventoryItem as inventoryitem } from "./inventoryitem.js";
export { InventoryItemReplica as inventoryitem_replica } from "./inventoryitem_replica.js";
export { InventoryItemMoisture as inventoryitemmoisture } from "./inventoryitemmoisture.js";
export { Inventory as inventory } from "./inventory.js";
export { InventoryReplica as inventory_replica } from "./inventory_replica.js";
export { Equippable as equippable } from "./equippable.js";
export { EquippableReplica as equippable_replica } from "./equippable_replica.js";
export { Stackable as stackable } from "./stackable.js";
export { StackableReplica as stackable_replica } from "./stackable_replica.js";
export { Inspectable as inspectable } from "./inspectable.js";
export { FiniteUses as finiteuses } from "./finiteuses.js";
export { Tradable as tradable } from "./tradable.js";
export { Floater as floater } from "./floater.js";
