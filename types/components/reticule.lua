---@meta components/reticule
-- Written by `npm run docs`, from the declarations in bindings/.

--- A marker on the ground that shows where an item is aimed.
---@class Reticule: Component
---@field _oncameraupdate (fun(dt: number))
---@field blipalpha number
---@field currentcolour number[]
---@field ease boolean # Whether the marker glides to its target.
---@field fadealpha number
---@field followhandler? { Remove: (fun()) }
---@field invalidcolour number[]
---@field ispassableatallpoints? boolean
---@field mouseenabled boolean # Whether it follows the mouse, when there is no controller.
---@field mousetargetfn? (fun(inst: EntityScript, cursor?: Vector3): Vector3|nil) # Gives the target for a point under the cursor.
---@field pingprefab? string # The prefab that flashes where the aim is confirmed.
---@field reticule? EntityScript # The marker, while it is shown.
---@field reticuleprefab string # The marker's prefab.
---@field shouldhidefn? (fun(inst: EntityScript): any)
---@field smoothing number # The share of the way that it glides in a second.
---@field targetfn? (fun(inst: EntityScript): Vector3|nil) # Gives the target when neither mouse nor stick does.
---@field targetpos? Vector3 # Where it is aimed.
---@field twinstickcheckscheme? boolean # Whether the stick aims only in control schemes that give it to aiming.
---@field twinstickmode? number # 1 if the stick pushes the target about, 2 if it leans it towards the edge of the range.
---@field twinstickoverride? boolean # Whether the stick has taken over from `targetfn`.
---@field twinstickrange? number # How far the stick can aim: 8 unless set.
---@field twinstickx? number
---@field twinstickz? number
---@field updatepositionfn? (fun(inst: EntityScript, at: Vector3, marker: EntityScript, ease?: any, rate?: number, dt?: number)) # Places the marker, in place of putting it on the target.
---@field validcolour number[]
---@field validfn? (fun(inst: EntityScript, marker: EntityScript, at: Vector3, ...: any): any) # A further test of a target that could be cast at.
---@field [any] any
---@overload fun(inst: EntityScript): Reticule
local class = {}

--- Blinks the marker: it vanishes, and fades back in a fifth of a second.
function class:Blip() end

--- Hands the aim back to `targetfn`.
function class:ClearTwinStickOverrides() end

--- Shows the marker, which then follows the aim on each camera update.
function class:CreateReticule() end

--- Removes the marker.
function class:DestroyReticule() end

--- Whether the marker is shown and a stick can move it.
---@return boolean
function class:IsTwinStickAiming() end

--- Aims afresh, by the mouse, the stick or `targetfn`.
---@param dt? number
function class:OnCameraUpdate(dt) end

--- The same as `DestroyReticule`.
function class:OnRemoveEntity() end

--- The same as `DestroyReticule`.
function class:OnRemoveFromEntity() end

--- Runs each tick between `StartUpdatingComponent` and `StopUpdatingComponent`.
---@param dt number
function class:OnUpdate(dt) end

--- Flashes the ping prefab at a `Vector3` or a `DynamicPosition`.
---@param place? Place
function class:PingReticuleAt(place) end

--- What `shouldhidefn` says, or false.
---@return any
function class:ShouldHide() end

--- Tints the marker and its children with the current colour.
function class:UpdateColour() end

--- Moves the marker to the target, or `dt` seconds towards it, and colours it by whether the target is valid.
---@param dt? number
function class:UpdatePosition(dt) end

--- Lets the stick push the target about, within the range.
function class:UpdateTwinStickMode1() end

--- Lets the stick lean the usual target towards the edge of the range.
function class:UpdateTwinStickMode2() end

return class
