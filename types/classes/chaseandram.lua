---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- Charges in a straight line at its combat target.
---@class ChaseAndRam: BehaviourNode
---@field findnewtargetfn? (fun(inst: EntityScript): EntityScript|nil)
---@field give_up_dist? number
---@field inst EntityScript
---@field max_attacks? number
---@field max_charge_dist? number
---@field max_chase_time? number
---@field numattacks number # The blows that it has struck, misses included.
---@field onattackfn (fun())
---@field ram_angle number
---@field ram_vector? Vector3
---@field startloc Vector3
---@field startruntime? number
---@field [any] any
---@overload fun(inst: EntityScript, time?: any, distance?: any, charge?: any, attacks?: any): ChaseAndRam
local class = {}

---@return string
function class:__tostring() end

--- Counts a blow, which gives it more time.
function class:OnAttackOther() end

function class:OnStop() end

--- Does its work for this update.
function class:Visit() end

return class
