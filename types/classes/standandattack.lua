---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- Attacks its combat target from where it stands.
---@class StandAndAttack: BehaviourNode
---@field findnewtargetfn? (fun(inst: EntityScript): EntityScript|nil)
---@field give_up_dist? number
---@field inst EntityScript
---@field max_attacks? number
---@field max_chase_time? number
---@field numattacks number # The blows that it has struck, misses included.
---@field onattackfn (fun())
---@field shouldstoplocomotor? boolean
---@field startruntime? number
---@field starttime? number
---@field timeout? number
---@field [any] any
---@overload fun(inst: EntityScript, find?: any, timeout?: any, stop?: any): StandAndAttack
local class = {}

---@return string
function class:__tostring() end

--- Counts a blow, which gives it more time.
function class:OnAttackOther() end

function class:OnStop() end

--- Does its work for this update.
function class:Visit() end

return class
