---@meta components/hauntable
-- Written by `npm run docs`, from the declarations in bindings/.

--- Reacts when a player's ghost haunts it.
---@class Hauntable: Component
---@field cooldown? number # The seconds that a haunt lasts.
---@field cooldown_on_successful_haunt boolean
---@field cooldowntimer number
---@field flicker string
---@field haunted any # Whether a haunt is wearing off. It is tagged `haunted` while so.
---@field hauntvalue? number # What a haunt gives the ghost. `TUNING.HAUNT_INSTANT_REZ` revives it.
---@field no_wipe_value boolean
---@field onhaunt? (fun(inst: EntityScript, haunter?: EntityScript): any)
---@field onunhaunt? (fun(inst: EntityScript))
---@field panic boolean # Whether a brain should run in fright.
---@field panicable? boolean
---@field panictimer number
---@field usefx boolean
---@field [any] any
---@overload fun(inst: EntityScript): Hauntable
local class = {}

--- Moves the flicker from `off` to `on` to `fadeout`, and round again.
function class:AdvanceFlickerState() end

--- Runs the reaction, starts the cooldown, and pushes `haunted`.
---@param ghost? EntityScript
function class:DoHaunt(ghost) end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

--- Runs each tick between `StartUpdatingComponent` and `StopUpdatingComponent`.
---@param dt number
function class:OnUpdate(dt) end

--- Frightens it for at least `seconds`.
---@param seconds? number
function class:Panic(seconds) end

--- Sets what every haunt gives the ghost.
---@param value? number
function class:SetHauntValue(value) end

--- Sets the reaction.
---@param fn? (fun(inst: EntityScript, haunter?: EntityScript): any)
function class:SetOnHauntFn(fn) end

--- Sets what runs when a haunt wears off.
---@param fn? fun(inst: EntityScript)
function class:SetOnUnHauntFn(fn) end

--- Starts the flicker, unless told not to.
---@param noFlicker? any
function class:StartFX(noFlicker) end

--- Draws it as haunted.
function class:StartShaderFx() end

--- Ends the flicker.
function class:StopFX() end

--- Draws it as usual.
function class:StopShaderFX() end

return class
