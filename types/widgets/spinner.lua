---@meta widgets/spinner
-- Written by `npm run docs`, from the declarations in bindings/.

--- Chooses one of several options, with an arrow on each side.
---@class Spinner: Widget
---@field background Image
---@field control_next number
---@field control_prev number
---@field editable boolean
---@field enableWrap? boolean
---@field fgimage Image
---@field height number
---@field leftimage ImageButton
---@field onchangedfn? (fun(selected: any, old: any))
---@field options SpinnerOption[]
---@field rightimage ImageButton
---@field selectedIndex number
---@field text Text
---@field textcolour number[]
---@field updating boolean # Set while `SetSelectedIndex` runs.
---@field width number
---@field [any] any
---@overload fun(options: SpinnerOption[], width?: number, height?: number, font?: { font?: string, size?: number }, editable?: boolean, atlas?: string, textures?: table, lean?: boolean): Spinner
local class = {}

--- Reports a change from the option at `old`.
---@param old? number
function class:Changed(old) end

--- The chosen option.
---@return any
function class:GetSelected() end

--- Its `data`.
---@return any
function class:GetSelectedData() end

--- Its place among the options.
---@return number
function class:GetSelectedIndex() end

--- Its text and colour.
---@return string
---@return number[]|nil
function class:GetSelectedText() end

--- The text that is shown.
---@return string
function class:GetText() end

--- Its width.
---@return number
function class:GetWidth() end

--- Puts the arrows at its ends.
function class:Layout() end

--- The last place.
---@return number
function class:MaxIndex() end

--- The first place.
---@return number
function class:MinIndex() end

--- Chooses the next option.
---@param silent? boolean
function class:Next(silent) end

--- Calls `onchangedfn`.
---@param selected? any
---@param old? any
function class:OnChanged(selected, old) end

--- Steps at its two controls.
---@param control? number
---@param down? boolean
---@return boolean|nil
function class:OnControl(control, down) end

--- Disables its arrows.
function class:OnDisable() end

--- Enables its arrows.
function class:OnEnable() end

--- For a subclass to override.
function class:OnNext() end

--- For a subclass to override.
function class:OnPrev() end

--- Chooses the one before.
---@param silent? boolean
function class:Prev(silent) end

--- Sets the font.
---@param font? string
function class:SetFont(font) end

--- Has `fn(data, olddata)` called at each change.
---@param fn? fun(selected: any, old: any)
function class:SetOnChangedFn(fn) end

--- Replaces the options.
---@param options SpinnerOption[]
function class:SetOptions(options) end

--- Chooses the option with this `data`.
---@param data? any
function class:SetSelected(data) end

--- Chooses an option by its place, and tells nobody.
---@param index number
function class:SetSelectedIndex(index) end

--- Sets the text's colour.
---@param r? any
---@param g? number
---@param b? number
---@param a? number
function class:SetTextColour(r, g, b, a) end

--- Sets the font's size.
---@param size? number
function class:SetTextSize(size) end

--- Sets whether the first option follows the last.
---@param wrap? boolean
function class:SetWrapEnabled(wrap) end

--- Enables each arrow that has somewhere to go.
function class:UpdateState() end

--- Shows a text.
---@param text? any
function class:UpdateText(text) end

return class
