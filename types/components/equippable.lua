---@meta components/equippable
-- Written by `npm run docs`, from the declarations in bindings/.

--- Lets an item be worn or held.
---@class Equippable: Component
---@field dapperfn? (fun(inst: EntityScript, owner?: EntityScript): number)
---@field dapperness number # The sanity that it gives each second.
---@field equippedmoisture number
---@field equipslot string # One of `EQUIPSLOTS`. Starts as the hands.
---@field equipstack boolean # Whether a whole stack is worn at once.
---@field flipdapperonmerms? boolean
---@field insulated boolean # Whether it keeps lightning off.
---@field isequipped boolean
---@field maxequippedmoisture number
---@field onequipfn? (fun(inst: EntityScript, owner: EntityScript, fromGround?: boolean))
---@field onequiptomodelfn? (fun(inst: EntityScript, owner: EntityScript, fromGround?: boolean))
---@field onpocketfn? (fun(inst: EntityScript, owner?: EntityScript))
---@field onunequipfn? (fun(inst: EntityScript, owner: EntityScript))
---@field preventunequipping? boolean
---@field restrictedtag? string # A tag that a player needs to wear it.
---@field walkspeedmult? number # Scales its wearer's speed.
---@field [any] any
---@overload fun(inst: EntityScript): Equippable
local class = {}

--- Runs as an inventory puts it on, and pushes `equipped`.
---@param owner EntityScript
---@param fromGround? boolean
function class:Equip(owner, fromGround) end

--- The sanity that it gives `owner` each second. Being wet lowers it.
---@param owner? EntityScript
---@param ignoreWetness? any
---@return number
function class:GetDapperness(owner, ignoreWetness) end

--- How fast it wets its wearer, and up to what level.
---@return { moisture: number, max: number }
function class:GetEquippedMoisture() end

--- How it scales its wearer's speed. `vigorbuff` makes up for a quarter of a slowdown.
---@return number
function class:GetWalkSpeedMult() end

--- Whether it is being worn.
---@return boolean
function class:IsEquipped() end

--- Whether it keeps lightning off.
---@return boolean
function class:IsInsulated() end

--- Whether `target` is a player who may not wear it.
---@param target EntityScript
---@return boolean
function class:IsRestricted(target) end

--- `IsRestricted`, for a player who is loading and has no skill tags yet.
---@param target EntityScript
---@return boolean
function class:IsRestricted_FromLoad(target) end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

--- Sets a function that stands in for `dapperness`.
---@param fn? (fun(inst: EntityScript, owner?: EntityScript): number)
function class:SetDappernessFn(fn) end

--- Sets what to call as it is put on.
---@param fn? fun(inst: EntityScript, owner: EntityScript, fromGround?: boolean)
function class:SetOnEquip(fn) end

--- Sets what to call, after the equip callback, when the wearer is a mannequin.
---@param fn? fun(inst: EntityScript, owner: EntityScript, fromGround?: boolean)
function class:SetOnEquipToModel(fn) end

--- Sets what to call as it goes into a pocket.
---@param fn? fun(inst: EntityScript, owner?: EntityScript)
function class:SetOnPocket(fn) end

--- Sets what to call as it is taken off.
---@param fn? fun(inst: EntityScript, owner: EntityScript)
function class:SetOnUnequip(fn) end

--- Sets whether it resists being taken off.
---@param prevent? any
function class:SetPreventUnequipping(prevent) end

--- Whether it resists being taken off.
---@return boolean
function class:ShouldPreventUnequipping() end

--- Runs as it goes into a pocket.
---@param owner? EntityScript
function class:ToPocket(owner) end

--- Runs as an inventory takes it off, and pushes `unequipped`.
---@param owner EntityScript
function class:Unequip(owner) end

return class
