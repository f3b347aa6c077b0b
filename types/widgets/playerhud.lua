---@meta screens/playerhud
-- Written by `npm run docs`, from the declarations in bindings/.

--- `ThePlayer.HUD`: the screen at the bottom of the stack.
---@class PlayerHud: Screen
---@field controls Controls # Nil until `SetMainCharacter`.
---@field modfocus? table<string, table>
---@field over_root Widget
---@field overlayroot Widget
---@field owner? EntityScript
---@field popupstats_root Widget
---@field root Widget
---@field under_root Widget
---@field vig UIAnim # The dark edges of the screen.
---@field [any] any
---@overload fun(): PlayerHud
local class = {}

--- Undoes `OpenContainer`.
---@param container? EntityScript
---@param side? boolean
function class:CloseContainer(container, side) end

--- Builds afresh what is drawn over the world.
---@param owner? EntityScript
function class:CreateOverlays(owner) end

--- The widget of some open container.
---@return ContainerWidget|nil
function class:GetFirstOpenContainerWidget() end

--- Gives the screen its usual edges.
function class:GoEnlightened() end

--- Gives the screen the edges of insanity.
function class:GoInsane() end

--- Gives the screen its usual edges.
function class:GoSane() end

--- Whether input is going to the interface, and not to the player.
---@return boolean
function class:HasInputFocus() end

--- Hides the controls, and leaves the overlays.
function class:Hide() end

--- Whether the top screen is the `ChatInputScreen`.
---@return boolean
function class:IsChatInputScreenOpen() end

--- False, since opening the command wheel is unsupported.
---@return boolean
function class:IsCommandWheelOpen() end

--- Whether the top screen is the `ConsoleScreen`.
---@return boolean
function class:IsConsoleScreenOpen() end

--- False, since opening the crafting menu is unsupported.
---@return boolean
function class:IsControllerCraftingOpen() end

--- Whether the inventory is being worked with a controller.
---@return boolean
function class:IsControllerInventoryOpen() end

--- False, since opening the crafting menu is unsupported.
---@return boolean
function class:IsCraftingOpen() end

--- Whether the top screen is the `GroomerPopupScreen`.
---@return boolean
function class:IsGroomerScreenOpen() end

--- Whether the top screen is the `GiftItemPopUp`.
---@return boolean
function class:IsItemManagerScreenOpen() end

--- Whether the top screen is the `MapScreen`.
---@return boolean
function class:IsMapScreenOpen() end

--- Whether the top screen is the `PauseScreen`.
---@return boolean
function class:IsPauseScreenOpen() end

--- False, since opening that popup is unsupported.
---@return boolean
function class:IsPlayerAvatarPopUpOpen() end

--- False, since opening that popup is unsupported.
---@return boolean
function class:IsPlayerInfoPopUpOpen() end

--- False, since opening the spell wheel is unsupported.
---@return boolean
function class:IsSpellWheelOpen() end

--- Whether the top screen is the `PlayerStatusScreen`.
---@return boolean
function class:IsStatusScreenOpen() end

--- Whether the top screen is the `WardrobePopupScreen`.
---@return boolean
function class:IsWardrobeScreenOpen() end

--- Offers a control to the focused widget. The game's own menus do not open.
---@param control? number
---@param down? boolean
---@return boolean|nil
function class:OnControl(control, down) end

--- Shows a container's slots.
---@param container? EntityScript
---@param side? boolean
function class:OpenContainer(container, side) end

--- Opens a screen on top, or under the pause screen.
---@param screen Screen
function class:OpenScreenUnderPause(screen) end

--- Becomes a player's `HUD`, and builds the controls.
---@param player? EntityScript
function class:SetMainCharacter(player) end

--- Claims the input for a mod's widget, or gives up that claim.
---@param modname string
---@param id any
---@param claims? boolean
function class:SetModFocus(modname, id, claims) end

--- Shows the controls.
function class:Show() end

--- Shows or hides the controls.
function class:Toggle() end

return class
