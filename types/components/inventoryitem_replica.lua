---@meta components/inventoryitem_replica
-- Written by `npm run docs`, from the declarations in bindings/.

--- What a client knows of an inventory item.
---@class InventoryItemReplica
---@field _cannotbepickedup Net
---@field _grabbableoverridetag Net
---@field _isacidsizzling Net
---@field _iswet Net
---@field classified Variables # The net variables that the game keeps on `inventoryitem_classified`.
---@field inst EntityScript
---@field overrideimage? string
---@field [any] any
---@overload fun(inst: EntityScript): InventoryItemReplica
local class = {}

--- The reach that it adds as a weapon.
---@return number
function class:AttackRange() end

--- Whether `doer` can pick it up.
---@param doer? EntityScript
---@return boolean
function class:CanBePickedUp(doer) end

--- Whether a point is fit to deploy it on. Only the server can tell.
---@param point Vector3
---@param mouseover? EntityScript
---@param deployer? EntityScript
---@param rotation? number
---@return boolean
function class:CanDeploy(point, mouseover, deployer, rotation) end

--- Whether it goes in containers.
---@return boolean
function class:CanGoInContainer() end

--- Whether it goes only in pockets.
---@return boolean
function class:CanOnlyGoInPocket() end

--- Whether it goes only in pockets, and containers that do.
---@return boolean
function class:CanOnlyGoInPocketOrPocketContainers() end

--- The room that it needs when deployed.
---@return number
function class:DeploySpacingRadius() end

--- Pushes `percentusedchange` and `perishchange` with what the server last sent.
function class:DeserializeUsage() end

--- Its icon's atlas, or the hash of that path.
---@return any
function class:GetAtlas() end

--- Its `DEPLOYMODE`.
---@return number
function class:GetDeployMode() end

--- The prefab that previews its placing.
---@return string
function class:GetDeployPlacerName() end

--- The tag that wearing it takes, or on a client the hash of it.
---@return number|string|nil
function class:GetEquipRestrictedTag() end

--- Its icon's file name, or the hash of it.
---@return number|string
function class:GetImage() end

--- How wet it is, up to `TUNING.MAX_WETNESS`.
---@return number
function class:GetMoisture() end

--- How wet it is, from 0 to 1.
---@return number
function class:GetMoisturePercent() end

--- How it scales its wearer's speed.
---@return number
function class:GetWalkSpeedMult() end

--- Whether acid rain is eating at it.
---@return boolean
function class:IsAcidSizzling() end

--- Whether `deployer` may deploy it.
---@param deployer? EntityScript
---@return boolean
function class:IsDeployable(deployer) end

--- Whether `holder` has it, directly or in a container.
---@param holder? EntityScript
---@return boolean
function class:IsGrandOwner(holder) end

--- Whether it has an owner.
---@return boolean
function class:IsHeld() end

--- Whether `holder` is its direct owner.
---@param holder? EntityScript
---@return boolean
function class:IsHeldBy(holder) end

--- Whether it is a weapon.
---@return boolean
function class:IsWeapon() end

--- Whether it counts as wet.
---@return boolean
function class:IsWet() end

--- Changes its icon on this side alone.
---@param name? string
function class:OverrideImage(name) end

--- Tells clients how worn and how fresh it is.
function class:SerializeUsage() end

--- Tells clients its icon's atlas. The file must exist.
---@param path? string
function class:SetAtlas(path) end

--- Tells clients that it is a weapon, and how much reach it adds.
---@param range? number
function class:SetAttackRange(range) end

--- Tells clients whether it can be picked up.
---@param can any
function class:SetCanBePickedUp(can) end

--- Tells clients whether it goes in containers.
---@param can boolean
function class:SetCanGoInContainer(can) end

--- Tells clients whether it goes only in pockets.
---@param only boolean
function class:SetCanOnlyGoInPocket(only) end

--- Tells clients whether it goes only in pockets, and containers that do.
---@param only boolean
function class:SetCanOnlyGoInPocketOrPocketContainers(only) end

--- Pushes `rechargetimechange`, with the seconds that it takes to recharge as `t`.
---@param seconds? number
function class:SetChargeTime(seconds) end

--- Tells clients its `DEPLOYMODE`.
---@param mode number
function class:SetDeployMode(mode) end

--- Tells clients the tag that deploying it takes.
---@param tag? string
function class:SetDeployRestrictedTag(tag) end

--- Tells clients its `DEPLOYSPACING`.
---@param spacing number
function class:SetDeploySpacing(spacing) end

--- Tells clients the tag that wearing it takes.
---@param tag? string
function class:SetEquipRestrictedTag(tag) end

--- Tells clients the tag of those who can always pick it up.
---@param tag? string
function class:SetGrabbableOverrideTag(tag) end

--- Tells clients its icon.
---@param name? string
function class:SetImage(name) end

--- Tells clients whether acid eats at it, and pushes `acidsizzlingchange` on a change.
---@param sizzling boolean
function class:SetIsAcidSizzling(sizzling) end

--- Tells clients whether it is wet, and pushes `wetnesschange` on a change.
---@param wet boolean
function class:SetIsWet(wet) end

--- Tells clients its moisture.
---@param moisture number
function class:SetMoistureLevel(moisture) end

--- Tells clients who holds it.
---@param owner? EntityScript
function class:SetOwner(owner) end

--- Tells clients whether it is placed on the tile grid.
---@param use? boolean
function class:SetUseGridPlacer(use) end

--- Tells clients how it scales its wearer's speed. That travels as whole hundredths, from 0 to 2.55.
---@param multiplier? any
function class:SetWalkSpeedMult(multiplier) end

return class
