---@meta components/machine
-- Written by `npm run docs`, from the declarations in bindings/.

--- Has a switch, with a cooldown between uses.
---@class Machine: Component
---@field cooldowntask? Periodic
---@field cooldowntime number # The seconds between uses of the switch. Starts at 3.
---@field enabled boolean
---@field groundonly? boolean
---@field ison? boolean # It is tagged `turnedon` while this is true.
---@field oncooldown boolean
---@field turnofffn? (fun(inst: EntityScript)) # Runs as it is turned off.
---@field turnonfn? (fun(inst: EntityScript)) # Runs as it is turned on.
---@field [any] any
---@overload fun(inst: EntityScript): Machine
local class = {}

--- Whether it is enabled, has fuel and, if it can be worn, is not stowed.
---@return boolean
function class:CanInteract() end

---@return string
function class:GetDebugString() end

--- Whether it is on.
---@return boolean|nil
function class:IsOn() end

--- Restores what `OnSave` gave.
---@param data? { ison?: boolean }
function class:OnLoad(data) end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

--- Gives the data to save and, as a second result, the GUIDs that the data refers to.
---@return { ison?: boolean }
function class:OnSave() end

--- Sets whether it works only on the ground.
---@param only boolean
function class:SetGroundOnlyMachine(only) end

--- Tags it `cooldown` for `cooldowntime`.
function class:StartCooldown() end

--- Ends the cooldown.
function class:StopCooldown() end

--- Turns it off, and pushes `machineturnedoff`.
function class:TurnOff() end

--- Turns it on, and pushes `machineturnedon`.
function class:TurnOn() end

return class
