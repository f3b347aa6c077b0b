---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- Runs from a hunter, given by a tag, a test or a table of both, until it is at a safe distance.
---@class RunAway: BehaviourNode
---@field avoid_angle? number
---@field avoid_time? number
---@field fix_overhang? boolean
---@field gethunterfn? (fun(inst: EntityScript): EntityScript|nil)
---@field hunter? EntityScript
---@field hunterfn? (fun(hunter: EntityScript, inst: EntityScript): any)
---@field hunternotags? string[]
---@field hunteroneoftags? string[]
---@field hunterseeequipped? boolean
---@field huntertags? string[]
---@field inst EntityScript
---@field runshomewhenchased? boolean
---@field safe_dist number
---@field safe_point_fn? (fun(inst: EntityScript): Vector3|nil)
---@field see_dist number
---@field shouldrunfn? (fun(hunter: EntityScript, inst: EntityScript): any)
---@field walk_instead? boolean
---@field [any] any
---@overload fun(inst: EntityScript, hunters?: any, see?: any, safe?: any, test?: any, home?: any, overhang?: any, walk?: any, refuge?: any): RunAway
local class = {}

---@return string
function class:__tostring() end

--- The way to run from `here`, in degrees. After turning aside, it holds that course for a second.
---@param here Vector3
---@param danger Vector3
---@param refuge? Vector3
---@return number|nil
function class:GetRunAngle(here, danger, refuge) end

--- Does its work for this update.
function class:Visit() end

return class
