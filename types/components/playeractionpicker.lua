---@meta components/playeractionpicker
-- Written by `npm run docs`, from the declarations in bindings/.

--- Works out which actions a player is offered. Each list has the best first.
---@class PlayerActionPicker: Component
---@field actionfilter? (fun(inst: EntityScript, action: Action): any) # The filter in force: the latest of those with the highest priority.
---@field actionfilterstack { fn: (fun(inst: EntityScript, action: Action): any), priority: number }[]
---@field containers table<EntityScript, (fun())>
---@field disable_right_click? boolean
---@field leftclickoverride? (fun(inst: EntityScript, target?: EntityScript, position: Vector3): any)
---@field map any
---@field pointspecialactionsfn? (fun(inst: EntityScript, point: Vector3, item?: EntityScript, right?: boolean): Action[]) # Gives the character's own actions on a point.
---@field rightclickoverride? (fun(inst: EntityScript, target?: EntityScript, position: Vector3): any)
---@field [any] any
---@overload fun(inst: EntityScript): PlayerActionPicker
local class = {}

--- The best action of each mouse button, at a point or else under the mouse.
---@param position? Vector3
---@param target? EntityScript
---@param spellbook? EntityScript
---@return BufferedAction|nil
---@return BufferedAction|nil
function class:DoGetMouseActions(position, target, spellbook) end

--- What can be done to `target` with an item in the hands.
---@param target EntityScript
---@param item EntityScript
---@param right? boolean
---@return BufferedAction[]
function class:GetEquippedItemActions(target, item, right) end

--- What can be done with an item in the inventory.
---@param item EntityScript
---@param right? boolean
---@return BufferedAction[]
function class:GetInventoryActions(item, right) end

--- What a left click at a point, or on an entity there, could do.
---@param position Vector3
---@param target? EntityScript
---@return BufferedAction[]
function class:GetLeftClickActions(position, target) end

--- What can be done at a point with an item.
---@param point Vector3
---@param item EntityScript
---@param right? boolean
---@param target? EntityScript
---@return BufferedAction[]
function class:GetPointActions(point, item, right, target) end

--- The character's own actions on a point.
---@param point Vector3
---@param item? EntityScript
---@param right? boolean
---@return BufferedAction[]
function class:GetPointSpecialActions(point, item, right) end

--- What a right click at a point, or on an entity there, could do.
---@param position Vector3
---@param target? EntityScript
---@param spellbook? EntityScript
---@return BufferedAction[]
function class:GetRightClickActions(position, target, spellbook) end

--- What can be done to an entity with empty hands.
---@param target EntityScript
---@param right? boolean
---@return BufferedAction[]
function class:GetSceneActions(target, right) end

--- What can be done to `target` with an item on the cursor.
---@param target EntityScript
---@param item EntityScript
---@param right? boolean
---@return BufferedAction[]
function class:GetUseItemActions(target, item, right) end

--- Whether any container's widget is open.
---@return boolean
function class:HasContainerWidgetAction() end

--- Picks the filter in force.
function class:OnUpdateActionFilterStack() end

--- Takes away a filter, or with none given the latest.
---@param fn? (fun(inst: EntityScript, action: Action): any)
function class:PopActionFilter(fn) end

--- Adds a test that actions must pass.
---@param fn (fun(inst: EntityScript, action: Action): any)
---@param priority? number
function class:PushActionFilter(fn, priority) end

--- Notes that a container's widget is open.
---@param container? EntityScript
function class:RegisterContainer(container) end

--- Sorts and filters actions, and makes an attempt of each on `target`, which is an entity or a point.
---@param actions Action[]
---@param target? EntityScript|Vector3
---@param item? EntityScript
---@return BufferedAction[]
function class:SortActionList(actions, target, item) end

--- Undoes `RegisterContainer`.
---@param container? EntityScript
function class:UnregisterContainer(container) end

return class
