---@meta widgets/controls
-- Written by `npm run docs`, from the declarations in bindings/.

--- `ThePlayer.HUD.controls`: the roots at the screen's edges, the badges, the inventory and open containers.
---@class Controls: Widget
---@field blackoverlay Image
---@field bottom_root Widget
---@field bottomright_root Widget
---@field containerroot Widget
---@field containerroot_side Widget
---@field containerroot_side_behind Widget
---@field containerroot_under Widget
---@field containers table<EntityScript, ContainerWidget> # The widget of each open container.
---@field craftingandinventoryshown boolean
---@field craftingshown boolean
---@field hover HoverText
---@field inv InventoryBar
---@field left_root Widget
---@field mapcontrols MapControls
---@field mousefollow Widget
---@field owner EntityScript
---@field right_root Widget
---@field sidepanel Widget
---@field status StatusDisplays
---@field top_root Widget
---@field topleft_root Widget
---@field topright_over_root Widget
---@field topright_root Widget
---@field [any] any
---@overload fun(owner: EntityScript): Controls
local class = {}

--- Hides them.
function class:HideCraftingAndInventory() end

--- Hides each badge's number.
function class:HideStatusNumbers() end

--- Builds the roots at the screen's edges.
function class:MakeScalingNodes() end

--- Removes the widgets of containers that have closed.
---@param dt? number
function class:OnUpdate(dt) end

--- Dims the world, or stops doing so.
---@param dark? boolean
function class:SetDark(dark) end

--- Hides the badges of a ghost, or shows those of the living.
---@param ghost? boolean
function class:SetGhostMode(ghost) end

--- Applies the HUD's scale.
function class:SetHUDSize() end

--- Shows the inventory, and containers at the side.
function class:ShowCraftingAndInventory() end

--- Shows each badge's number.
function class:ShowStatusNumbers() end

return class
