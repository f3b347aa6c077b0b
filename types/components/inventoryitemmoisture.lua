---@meta components/inventoryitemmoisture
-- Written by `npm run docs`, from the declarations in bindings/.

--- How wet an item is. It drifts towards the wetness of the rain, or of its owner.
---@class InventoryItemMoisture: Component
---@field _entitysleeptime? number
---@field _replica InventoryItemReplica
---@field externallycontrolled? boolean
---@field iswet boolean
---@field lastUpdate number
---@field moisture number
---@field moistureupdatetask? Periodic
---@field onlywetwhensaturated? boolean
---@field onmoisturedeltacallback? (fun(inst: EntityScript, old: number, moisture: number))
---@field [any] any
---@overload fun(inst: EntityScript): InventoryItemMoisture
local class = {}

--- Gives it the replica to keep informed, and starts it dry.
---@param replica InventoryItemReplica
function class:AttachReplica(replica) end

--- Averages its stack's moisture with that of `count` of `item`.
---@param item EntityScript
---@param count number
function class:DiluteMoisture(item, count) end

--- Changes its moisture by `delta`.
---@param delta number
function class:DoDelta(delta) end

---@return string
function class:GetDebugString() end

--- The moisture that it drifts towards.
---@return number
function class:GetTargetMoisture() end

--- Like `SetMoisture`, with `wet` deciding between the thresholds.
---@param moisture number
---@param wet? any
function class:InheritMoisture(moisture, wet) end

--- Raises its moisture to `least`.
---@param least number
function class:MakeMoistureAtLeast(least) end

function class:OnEntitySleep() end

function class:OnEntityWake() end

--- Restores what `OnSave` gave.
---@param data? { moisture?: number, wet: any }
function class:OnLoad(data) end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

--- Gives the data to save and, as a second result, the GUIDs that the data refers to.
---@return { moisture?: number, wet?: boolean }|nil
function class:OnSave() end

--- Sets whether it stops drifting.
---@param controlled boolean
function class:SetExternallyControlled(controlled) end

--- Sets its moisture. Between the dry and the wet threshold, `iswet` stays as it is.
---@param moisture number
function class:SetMoisture(moisture) end

--- Sets whether it is wet only at full moisture.
---@param only boolean
function class:SetOnlyWetWhenSaturated(only) end

--- Sets what to call whenever its moisture is set.
---@param fn? fun(inst: EntityScript, old: number, moisture: number)
function class:SetOnMoistureDeltaCallback(fn) end

--- Drifts for `dt` seconds, drying twice as fast as it soaks. Says whether anything changed.
---@param dt number
---@return boolean
function class:UpdateMoisture(dt) end

return class
