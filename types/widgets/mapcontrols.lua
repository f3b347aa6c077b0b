---@meta widgets/mapcontrols
-- Written by `npm run docs`, from the declarations in bindings/.

--- The HUD's buttons for the map, the pause screen and turning the camera.
---@class MapControls: Widget
---@field map_tooltip? string
---@field minimapBtn ImageButton
---@field pauseBtn ImageButton
---@field rotleft ImageButton
---@field rotright ImageButton
---@field [any] any
---@overload fun(): MapControls
local class = {}

--- Hides it.
function class:HideMapButton() end

--- Gives each button its name as a tooltip.
function class:RefreshTooltips() end

--- Shows the map's button.
function class:ShowMapButton() end

return class
