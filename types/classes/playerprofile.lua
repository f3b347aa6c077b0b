---@meta playerprofile
-- Written by `npm run docs`, from the declarations in bindings/.

--- `Profile`: the options of a player who has changed none.
---@class PlayerProfile
---@field dirty boolean
---@field persistdata table<string, any> # What `SetValue` was given.
---@field [any] any
---@overload fun(): PlayerProfile
local class = {}

--- The HUD's size, from 0 to 10.
---@return number
function class:GetHUDSize() end

--- Whether a backpack is shown as part of the inventory bar.
---@return boolean
function class:GetIntegratedBackpack() end

--- Whether the keys that turn the camera are exchanged.
---@return boolean
function class:GetInvertCameraRotation() end

--- The chosen entry of `LANGUAGE`.
---@return number
function class:GetLanguageID() end

--- The skin that an item was last crafted with.
---@param item string
---@return string|nil
function class:GetLastUsedSkinForItem(item) end

--- Whether a client predicts its player's movement.
---@return boolean
function class:GetMovementPredictionEnabled() end

--- The value that is kept under a name.
---@param name string
---@return any
function class:GetValue(name) end

--- Whether a mod is marked as a favourite.
---@param modname string
---@return boolean
function class:IsModFavorited(modname) end

--- Whether the camera may shake.
---@return boolean
function class:IsScreenShakeEnabled() end

--- Keeps a value under a name.
---@param name string
---@param value any
function class:SetValue(name, value) end

return class
