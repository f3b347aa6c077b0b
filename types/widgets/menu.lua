---@meta widgets/menu
-- Written by `npm run docs`, from the declarations in bindings/.

--- A row or column of buttons.
---@class Menu: Widget
---@field horizontal? boolean
---@field items Button[]
---@field last_focused_index? number
---@field offset number # The distance from each item to the next.
---@field reverse? boolean
---@field style? string
---@field textSize? number
---@field wrap_focus? boolean
---@field [any] any
---@overload fun(entries?: MenuItem[], offset?: number, horizontal?: boolean, style?: string, wrap?: boolean, textSize?: number): Menu
local class = {}

--- Adds any widget at the end.
---@param widget Widget
---@param offset? { x: number, y: number, z: number }
---@return Widget
function class:AddCustomItem(widget, offset) end

--- Adds a button at the end.
---@param text? string
---@param onclick? fun()
---@param offset? { x: number, y: number, z: number }
---@param style? string
---@param size? number
---@return Button
function class:AddItem(text, onclick, offset, style, size) end

--- Kills its items.
function class:Clear() end

--- Disables an item.
---@param index number
function class:DisableItem(index) end

--- Makes each item the neighbour of the next.
function class:DoFocusHookups() end

--- Changes what is given of an item's label, size and function.
---@param index number
---@param text? string
---@param size? number
---@param onclick? fun()
function class:EditItem(index, text, size, onclick) end

--- Enables an item.
---@param index number
function class:EnableItem(index) end

--- How many items it has.
---@return number
function class:GetNumberOfItems() end

--- Focuses an item, by default the one that had the focus last.
---@param index? number
function class:SetFocus(index) end

--- Lays the items out in a row that starts, is centred or ends at its position.
---@param anchor? any
function class:SetHRegPoint(anchor) end

--- Sets the item that `SetFocus` goes to.
---@param index? number
function class:SetMenuIndex(index) end

--- Sets the size of every label.
---@param size? number
function class:SetTextSize(size) end

return class
