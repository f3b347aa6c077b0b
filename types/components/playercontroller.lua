---@meta components/playercontroller
-- Written by `npm run docs`, from the declarations in bindings/.

--- Turns a player's input into actions. A client's requests to its server are unsupported.
---@class PlayerController: Component
---@field actionbuttonoverride? (fun(inst: EntityScript, target?: EntityScript): any) # Gives the action button's action and, as a second result, whether to go on to the usual one if there is none.
---@field can_use_map? boolean
---@field classified? PlayerClassified
---@field deploy_mode boolean
---@field directwalking boolean
---@field dragwalking boolean
---@field handler? { Remove: (fun()) } # Set while this is the local player's, which hears `TheInput`.
---@field is_map_enabled? boolean
---@field isclientcontrollerattached boolean
---@field ismastersim boolean
---@field LMBaction? BufferedAction # What a left click would do now.
---@field locomotor? LocoMotor
---@field map any
---@field predictwalking boolean
---@field remote_controls table<number, number> # The controls that a remote player is holding.
---@field remote_predicting boolean
---@field reticule? { inst: EntityScript } # The `reticule` component in use.
---@field RMBaction? BufferedAction # What a right click would do now.
---@field [any] any
---@overload fun(inst: EntityScript): PlayerController
local class = {}

--- Starts listening to `TheInput`, if this is the local player's.
function class:Activate() end

--- Whether this side may move the player.
---@return boolean
function class:CanLocomote() end

--- Stops listening to `TheInput`.
function class:Deactivate() end

--- Sets the player off on an action, unless it is busy or is already doing that.
---@param act? BufferedAction
function class:DoAction(act) end

--- Puts the action's item into the hands, if it is used from there.
---@param act BufferedAction
function class:DoActionAutoEquip(act) end

--- Does what `GetActionButtonAction` gives.
function class:DoActionButton() end

--- Attacks what `GetAttackTarget` gives.
---@param target? EntityScript
function class:DoAttackButton(target) end

--- Sets, on the server, whether the player's input counts.
---@param enable boolean
function class:Enable(enable) end

--- Sets, on the server, whether the map can be opened just now.
---@param enable boolean
function class:EnableMapControls(enable) end

--- What the action button would do: to `target`, or else to the nearest thing that can be worked, picked or picked up.
---@param target? EntityScript
---@return BufferedAction|nil
function class:GetActionButtonAction(target) end

--- Whom the attack button would attack. Unless forced, that is only something hostile.
---@param force? boolean
---@param target? EntityScript
---@return EntityScript|nil
function class:GetAttackTarget(force, target) end

--- The best thing to do with an item by itself, other than examining it.
---@param item? EntityScript
---@return BufferedAction|nil
function class:GetItemSelfAction(item) end

--- What a left click would do now.
---@return BufferedAction|nil
function class:GetLeftMouseAction() end

--- What a right click would do now.
---@return BufferedAction|nil
function class:GetRightMouseAction() end

--- Whether the item in the hands can be aimed at an area.
---@return boolean
function class:HasAOETargeting() end

--- Whether the player is holding any of the controls.
---@param ... number
---@return boolean|nil
function class:IsAnyOfControlsPressed(...) end

--- Whether the player is aiming at an area.
---@return boolean
function class:IsAOETargeting() end

--- Whether the player's state allows no new action.
---@return boolean
function class:IsBusy() end

--- Whether the player is holding a control.
---@param control number
---@return boolean
function class:IsControlPressed(control) end

--- Whether the player is in the middle of an action.
---@return boolean
function class:IsDoingOrWorking() end

--- Whether the player's input counts, which it does not while the HUD has the focus.
---@return boolean
function class:IsEnabled() end

--- Whether the map can be opened.
---@return boolean
function class:IsMapControlsEnabled() end

--- Acts on a control that was pressed or let go.
---@param control number
---@param down? boolean
function class:OnControl(control, down) end

--- Does the left button's action, or else walks to the mouse.
---@param down? boolean
function class:OnLeftClick(down) end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

--- Does the right button's action.
---@param down? boolean
function class:OnRightClick(down) end

--- Runs each tick between `StartUpdatingComponent` and `StopUpdatingComponent`.
---@param dt number
function class:OnUpdate(dt) end

--- Takes up the reticule of an item, or of the one in the hands, or the player's own.
---@param item? EntityScript
function class:RefreshReticule(item) end

--- Has the player's client stop predicting for some frames.
---@param frames? number
function class:RemotePausePrediction(frames) end

--- Turns the camera a step to the left.
function class:RotLeft() end

--- Turns the camera a step to the right.
function class:RotRight() end

--- Sets, on the server, whether the player has a map at all.
---@param can boolean
function class:SetCanUseMap(can) end

--- Whether the player uses a mouse rather than a game pad.
---@return boolean
function class:UsingMouse() end

return class
