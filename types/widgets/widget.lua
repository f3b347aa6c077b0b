---@meta widgets/widget
-- Written by `npm run docs`, from the declarations in bindings/.

--- A node of the user interface, and the base of all others.
---@class Widget
---@field callbacks table<string, function>
---@field can_fade_alpha boolean
---@field children table<Widget, Widget> # Each child, under itself as the key.
---@field editing? boolean
---@field enabled boolean
---@field focus boolean
---@field focus_flow table<number, Widget|(fun(): Widget|nil)> # Where the focus goes for each `MOVE_…`.
---@field focus_flow_args table<number, any[]>
---@field focus_forward? Widget|(fun(): Widget|nil) # Takes the focus in this widget's stead.
---@field focus_target boolean
---@field followhandler? Handler
---@field hovertext? Text
---@field hovertext_bg? Image
---@field hovertext_root? Widget
---@field inst EntityScript # The entity that carries its position, tasks and events.
---@field is_screen? boolean
---@field name string
---@field next_in_tab_order? Widget|(fun(): Widget|nil)
---@field ongainfocusfn? (fun())
---@field onlosefocusfn? (fun())
---@field OnUpdate? (fun(self: Widget, dt: number)) # Runs each frame between `StartUpdating` and `StopUpdating`.
---@field parent? Widget
---@field parent_scroll_list? Widget
---@field shown boolean # Its own state. `IsVisible` also asks its ancestors.
---@field tooltip? string
---@field tooltip_pos? Vector3
---@field tooltipcolour? number[]
---@field [any] any
---@overload fun(...: any): Widget
local class = {}

--- Its name.
---@return string
function class:__tostring() end

--- Takes a widget from its parent, if it has one, and gives it back as a child of this.
---@param child Widget
---@return Widget
function class:AddChild(child) end

--- Stops `MoveTo`, and calls its `done` if asked to.
---@param complete? any
function class:CancelMoveTo(complete) end

--- Stops `RotateTo`, and calls its `done` if asked to.
---@param complete? any
function class:CancelRotateTo(complete) end

--- Stops `ScaleTo`, and calls its `done` if asked to.
---@param complete? any
function class:CancelScaleTo(complete) end

--- Stops `TintTo`, and calls its `done` if asked to.
---@param complete? any
function class:CancelTintTo(complete) end

--- Takes the focus from it and its descendants.
function class:ClearFocus() end

--- Forgets its neighbours.
function class:ClearFocusDirs() end

--- Undoes `SetHoverText`.
function class:ClearHoverText() end

--- Disables it, and calls `OnDisable`.
function class:Disable() end

--- Enables it, and calls `OnEnable`.
function class:Enable() end

--- Keeps it at the mouse.
function class:FollowMouse() end

--- The table `children`.
---@return table<Widget, Widget>
function class:GetChildren() end

--- The end of the chain of focus, if this is on it.
---@return Widget|nil
function class:GetDeepestFocus() end

--- The child that has the focus.
---@return Widget|nil
function class:GetFocusChild() end

--- The same as `GetPosition`.
---@return Vector3
function class:GetLocalPosition() end

--- Its own scale, as three numbers.
---@return number
---@return number
---@return number
function class:GetLooseScale() end

--- Its parent.
---@return Widget|nil
function class:GetParent() end

--- The screen that it is on.
---@return Widget
function class:GetParentScreen() end

--- Its position relative to its parent.
---@return Vector3
function class:GetPosition() end

--- Its position relative to its parent, as three numbers.
---@return number
---@return number
---@return number
function class:GetPositionXYZ() end

--- Its angle in degrees.
---@return number
function class:GetRotation() end

--- Its scale, times that of its ancestors.
---@return Vector3
function class:GetScale() end

--- It and its descendants, one to a line and indented by depth.
---@param indent? number
---@return string
function class:GetStr(indent) end

--- The tooltip of the deepest focused widget that has one.
---@return string|nil
function class:GetTooltip() end

--- That tooltip's colour.
---@return number[]|nil
function class:GetTooltipColour() end

--- Where that tooltip goes.
---@return Vector3|nil
function class:GetTooltipPos() end

--- Its position on the screen.
---@return Vector3
function class:GetWorldPosition() end

--- Its scale on the screen.
---@return Vector3
function class:GetWorldScale() end

--- Hides it, and calls `OnHide`.
function class:Hide() end

--- Listens for an event of its entity, in place of the last function hooked to that event.
---@param event string
---@param fn function
function class:HookCallback(event, fn) end

--- Whether no child has the focus.
---@return boolean
function class:IsDeepestFocus() end

--- Whether text is being typed into it or a descendant.
---@return boolean
function class:IsEditing() end

--- Whether it and all its ancestors are enabled.
---@return boolean
function class:IsEnabled() end

--- Whether it and all its ancestors are shown.
---@return boolean
function class:IsVisible() end

--- Removes it and its descendants for good.
function class:Kill() end

--- Kills each child, and its hover text.
function class:KillAllChildren() end

--- Moves it smoothly over `time` seconds, then calls `done`.
---@param from { x: number, y: number, z: number }
---@param to { x: number, y: number, z: number }
---@param time number
---@param done? fun()
function class:MoveTo(from, to, time, done) end

--- Draws it behind its siblings.
function class:MoveToBack() end

--- Draws it in front of its siblings.
function class:MoveToFront() end

--- Moves it by an offset.
---@param offset { x: number, y: number, z: number }
function class:Nudge(offset) end

--- Hears a `CONTROL_…` while it has the focus.
---@param control? number
---@param down? boolean
---@return boolean|nil
function class:OnControl(control, down) end

--- For a subclass to override.
function class:OnDisable() end

--- For a subclass to override.
function class:OnEnable() end

--- Hands the focus on in a `MOVE_…` direction, if it has a neighbour there.
---@param direction? number
---@param down? boolean
---@return boolean|nil
function class:OnFocusMove(direction, down) end

--- For a subclass to override.
function class:OnGainFocus() end

--- For a subclass to override.
---@param wasVisible? boolean
function class:OnHide(wasVisible) end

--- For a subclass to override.
function class:OnLoseFocus() end

--- Hears a `MOUSEBUTTON_…` while it has the focus.
---@param button? number
---@param down? boolean
---@param x? number
---@param y? number
---@return boolean|nil
function class:OnMouseButton(button, down, x, y) end

--- Hears a `KEY_…` while it has the focus.
---@param key? number
---@param down? boolean
---@return boolean|nil
function class:OnRawKey(key, down) end

--- For a subclass to override.
---@param wasHidden? boolean
function class:OnShow(wasHidden) end

--- Called when it stops being the one that gets all typed text.
function class:OnStopForceProcessTextInput() end

--- Hears typed text while it has the focus.
---@param text? string
---@return boolean|nil
function class:OnTextInput(text) end

--- Lets go of a child, which lives on.
---@param child? Widget
function class:RemoveChild(child) end

--- Turns it smoothly over `time` seconds, then calls `done`.
---@param from number
---@param to number
---@param time number
---@param done? fun()
---@param infinite? boolean
function class:RotateTo(from, to, time, done, infinite) end

--- Scales it smoothly over `time` seconds, then calls `done`.
---@param from number
---@param to number
---@param time number
---@param done? fun()
function class:ScaleTo(from, to, time, done) end

--- Sets whether `SetFadeAlpha` affects it and its descendants.
---@param fade boolean
---@param skipChildren? boolean
function class:SetCanFadeAlpha(fade, skipChildren) end

--- Sets whether the mouse can point at it.
---@param clickable? any
function class:SetClickable(clickable) end

--- Fades its descendants.
---@param alpha? number
---@param skipChildren? boolean
function class:SetFadeAlpha(alpha, skipChildren) end

--- Gives the focus to it and its ancestors, and takes it from all others on the screen.
function class:SetFocus() end

--- Names its neighbour in a `MOVE_…` direction.
---@param direction number
---@param widget? Widget|(fun(): Widget|nil)
---@param ... any
function class:SetFocusChangeDir(direction, widget, ...) end

--- Takes the focus because a child has.
---@param focused? any
function class:SetFocusFromChild(focused) end

--- Ties it to the left, middle or right of the screen.
---@param anchor? number
function class:SetHAnchor(anchor) end

--- Gives it a label that is shown while it has the focus.
---@param text? string
---@param options? HoverOptions
function class:SetHoverText(text, options) end

--- Limits how far it grows with the screen.
---@param scale? number
function class:SetMaxPropUpscale(scale) end

--- Has `fn` called after `OnGainFocus`.
---@param fn? fun()
function class:SetOnGainFocus(fn) end

--- Has `fn` called after `OnLoseFocus`.
---@param fn? fun()
function class:SetOnLoseFocus(fn) end

--- Names the list that scrolls when the wheel turns over it.
---@param list? Widget
function class:SetParentScrollList(list) end

--- Moves it, relative to its parent. It takes coordinates or a `Vector3`.
---@param x any
---@param y? number
---@param z? number
function class:SetPosition(x, y, z) end

--- Turns it to an angle in degrees.
---@param degrees number
function class:SetRotation(degrees) end

--- Scales it. It takes one number, three, or a `Vector3`.
---@param x any
---@param y? number
---@param z? number
function class:SetScale(x, y, z) end

--- Sets how it grows with the screen, as a `SCALEMODE_…`.
---@param mode? number
function class:SetScaleMode(mode) end

--- Clips it and its children to a rectangle.
---@param x? number
---@param y? number
---@param width? number
---@param height? number
function class:SetScissor(x, y, width, height) end

--- Sets what the HUD shows at the mouse while this has the focus.
---@param text? string
function class:SetTooltip(text) end

--- Sets the tooltip's colour.
---@param r? number
---@param g? number
---@param b? number
---@param a? number
function class:SetTooltipColour(r, g, b, a) end

--- Sets where the tooltip goes. It takes coordinates or a `Vector3`.
---@param x? any
---@param y? number
---@param z? number
function class:SetTooltipPos(x, y, z) end

--- Ties it to the top, middle or bottom of the screen.
---@param anchor? number
function class:SetVAnchor(anchor) end

--- Shows it, and calls `OnShow`.
function class:Show() end

--- Has `OnUpdate` called each frame.
function class:StartUpdating() end

--- Undoes `FollowMouse`.
function class:StopFollowMouse() end

--- Undoes `StartUpdating`.
function class:StopUpdating() end

--- Tints it smoothly over `time` seconds, then calls `done`.
---@param from { r: number, g: number, b: number, a: number }
---@param to { r: number, g: number, b: number, a: number }
---@param time number
---@param done? fun()
function class:TintTo(from, to, time, done) end

--- Undoes `HookCallback`.
---@param event string
function class:UnhookCallback(event) end

--- Moves it to a point. `FollowMouse` calls this.
---@param x number
---@param y number
function class:UpdatePosition(x, y) end

--- Sets whether its tasks and tweens go on while the game is paused, as they do at first.
---@param update? boolean
function class:UpdateWhilePaused(update) end

return class
