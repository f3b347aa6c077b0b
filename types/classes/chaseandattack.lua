---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- Runs at its combat target and attacks, until the target dies or gets away.
---@class ChaseAndAttack: BehaviourNode
---@field distance_from_ocean_target any
---@field findnewtargetfn? (fun(inst: EntityScript): EntityScript|nil)
---@field give_up_dist? number
---@field inst EntityScript
---@field max_attacks? number
---@field max_chase_time? number
---@field numattacks number # The blows that it has struck, misses included.
---@field onattackfn (fun())
---@field startruntime? number
---@field walk? boolean
---@field [any] any
---@overload fun(inst: EntityScript, time?: any, distance?: any, attacks?: any, find?: any, walk?: any, offshore?: any): ChaseAndAttack
local class = {}

---@return string
function class:__tostring() end

--- Counts a blow, which gives it more time.
function class:OnAttackOther() end

function class:OnStop() end

--- Does its work for this update.
function class:Visit() end

return class
