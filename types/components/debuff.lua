---@meta components/debuff
-- Written by `npm run docs`, from the declarations in bindings/.

--- Makes its entity an effect that a `debuffable` can carry.
---@class Debuff: Component
---@field keepondespawn? boolean # Whether it stays on a player who despawns.
---@field name any # The name under which it is carried.
---@field onattachedfn? (fun(inst: EntityScript, target?: EntityScript, symbol?: string, offset?: Vector3, data?: any, giver?: EntityScript))
---@field onchangefollowsymbolfn? (fun(inst: EntityScript, target?: EntityScript, symbol?: string, offset?: Vector3, data?: any, giver?: EntityScript))
---@field ondetachedfn? (fun(inst: EntityScript, target?: EntityScript, symbol?: string, offset?: Vector3, data?: any, giver?: EntityScript))
---@field onextendedfn? (fun(inst: EntityScript, target?: EntityScript, symbol?: string, offset?: Vector3, data?: any, giver?: EntityScript))
---@field target? EntityScript # Who carries it.
---@field [any] any
---@overload fun(inst: EntityScript): Debuff
local class = {}

--- Records its carrier, and runs the attach callback.
---@param name any
---@param target EntityScript
---@param symbol? string
---@param offset? Vector3
---@param data? any
---@param giver? EntityScript
function class:AttachTo(name, target, symbol, offset, data, giver) end

--- Runs the callback for a new symbol.
---@param symbol? string
---@param offset? Vector3
function class:ChangeFollowSymbol(symbol, offset) end

--- Runs the extend callback.
---@param symbol? string
---@param offset? Vector3
---@param data? any
---@param giver? EntityScript
function class:Extend(symbol, offset, data, giver) end

--- Forgets its carrier, and runs the detach callback.
function class:OnDetach() end

--- Sets what runs when it is put on.
---@param fn? fun(inst: EntityScript, target?: EntityScript, symbol?: string, offset?: Vector3, data?: any, giver?: EntityScript)
function class:SetAttachedFn(fn) end

--- Sets what runs when its carrier names another symbol to follow.
---@param fn? fun(inst: EntityScript, target?: EntityScript, symbol?: string, offset?: Vector3, data?: any, giver?: EntityScript)
function class:SetChangeFollowSymbolFn(fn) end

--- Sets what runs when it is taken off.
---@param fn? fun(inst: EntityScript, target?: EntityScript, symbol?: string, offset?: Vector3, data?: any, giver?: EntityScript)
function class:SetDetachedFn(fn) end

--- Sets what runs when it is given again.
---@param fn? fun(inst: EntityScript, target?: EntityScript, symbol?: string, offset?: Vector3, data?: any, giver?: EntityScript)
function class:SetExtendedFn(fn) end

--- Takes itself off its carrier.
function class:Stop() end

return class
