---@meta components/placer
-- Written by `npm run docs`, from the declarations in bindings/.

--- The outline that follows the mouse while something is being placed.
---@class Placer: Component
---@field builder? EntityScript
---@field can_build boolean # Whether it could be placed where it is now.
---@field hide_inv_icon boolean
---@field invobject? EntityScript
---@field linked EntityScript[] # Further entities that are tinted with it.
---@field mouse_blocked any
---@field offset number
---@field onbuilderset? (fun(inst: EntityScript))
---@field oncanbuild? (fun(inst: EntityScript, mouseBlocked: any))
---@field oncannotbuild? (fun(inst: EntityScript, mouseBlocked: any))
---@field onupdatetransform? (fun(inst: EntityScript))
---@field override_testfn? (fun(inst: EntityScript): any)
---@field radius number
---@field recipe any
---@field selected_pos? Vector3
---@field snap_to_meters? boolean # Whether it keeps to the centres of unit squares.
---@field snap_to_tile? boolean # Whether it keeps to the centres of tiles.
---@field snaptogrid? boolean
---@field testfn? (fun(point: Vector3, rotation: number): any) # Gives whether a point and rotation are allowed.
---@field [any] any
---@overload fun(inst: EntityScript): Placer
local class = {}

--- The action that places its item where it is now.
---@return BufferedAction|nil
function class:GetDeployAction() end

--- Has another entity tinted with it.
---@param other EntityScript
---@param lightOverride? number
function class:LinkEntity(other, lightOverride) end

--- Runs each tick between `StartUpdatingComponent` and `StopUpdatingComponent`.
---@param dt number
function class:OnUpdate(dt) end

--- Runs each frame after `StartWallUpdatingComponent`.
---@param dt number
function class:OnWallUpdate(dt) end

--- Says who is placing what, and starts following the mouse.
---@param builder? EntityScript
---@param recipe? any
---@param item? EntityScript
function class:SetBuilder(builder, recipe, item) end

--- Whether it could be placed where it is, and whether the mouse is in the way.
---@return any
---@return any
function class:TestCanBuild() end

return class
