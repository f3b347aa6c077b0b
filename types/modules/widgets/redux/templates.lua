---@meta widgets/redux/templates
-- Written by `npm run docs`, from the declarations in bindings/.

---@class module.widgets_redux_templates
---@field [any] any
local module = {}

--- The arrow at a screen's lower left.
---@param onclick? fun()
---@param text? string
---@return ImageButton
function module.BackButton(onclick, text) end

--- A colour over the whole screen.
---@param alpha? number
---@param colour? number[]
---@return Image
function module.BackgroundTint(alpha, colour) end

--- An `OnControl` and a `GetHelpText` for a dialog's buttons. Unless they name controls, the last of several cancels.
---@param buttons? MenuItem[]
---@return (fun(control?: number, down?: boolean): boolean)
---@return (fun(): string)
function module.ControllerFunctionsFromButtons(buttons) end

--- An ornate frame, with whichever of `title`, `actions` and `body` are asked for.
---@param width? number
---@param height? number
---@param title? string
---@param buttons? MenuItem[]
---@param spacing? number
---@param body? string
---@return Window
function module.CurlyWindow(width, height, title, buttons, spacing, body) end

--- A square button with a picture. Its label is beside it, under it, or else its hover text.
---@param atlas? string
---@param texture? string
---@param label? string
---@param beside? boolean
---@param under? boolean
---@param onclick? fun()
---@param style? HoverOptions
---@return ImageButton
function module.IconButton(atlas, texture, label, beside, under, onclick, style) end

--- A `spinner` with a `label` on its left.
---@param label? string
---@param options SpinnerOption[]
---@param labelWidth? number
---@param width? number
---@param height? number
---@param gap? number
---@param font? string
---@param size? number
---@param shift? number
---@param changed? fun(selected: any, old: any)
---@param colour? number[]
---@param tooltip? string
---@return Widget
function module.LabelSpinner(label, options, labelWidth, width, height, gap, font, size, shift, changed, colour, tooltip) end

--- That, with a `label` on its left.
---@param label? string
---@param text? string
---@param labelWidth number
---@param width number
---@param height? number
---@param gap number
---@param font? string
---@param size? number
---@param shift? number
---@return TextEntry
function module.LabelTextbox(label, text, labelWidth, width, height, gap, font, size, shift) end

--- The plate behind a row of a list.
---@param width number
---@param height number
---@param onclick? fun()
---@return ImageButton
function module.ListItemBackground(width, height, onclick) end

---@class module.widgets_redux_templates.old
---@field [any] any
module.old = {}

--- A colour over the whole screen, by default three-quarters black.
---@param alpha? number
---@param colour? number[]
---@return Image
function module.old.BackgroundTint(alpha, colour) end

--- A plain frame, likewise. It also has `SetBackgroundTint`, `HideBackground` and `InsertWidget`.
---@param width? number
---@param height? number
---@param title? string
---@param buttons? MenuItem[]
---@param spacing? number
---@param body? string
---@return Window
function module.RectangleWindow(width, height, title, buttons, spacing, body) end

--- A widget at the middle of the screen, which scales with it.
---@param name? string
---@return Widget
function module.ScreenRoot(name) end

--- A grid that scrolls through `data`, with two more rows of widgets than it shows.
---@param data any[]
---@param options GridOptions
---@return TrueScrollList
function module.ScrollingGrid(data, options) end

--- The usual button. `size` is its width and height, and `icon` an atlas and a texture.
---@param onclick? fun()
---@param text? string
---@param size? number[]
---@param icon? string[]
---@return ImageButton
function module.StandardButton(onclick, text, size, icon) end

--- A `textbox` on a `textbox_bg`.
---@param text? string
---@param width number
---@param height? number
---@param font? string
---@param size? number
---@param prompt? string
---@return TextEntry
function module.StandardSingleLineTextEntry(text, width, height, font, size, prompt) end

--- The usual spinner.
---@param options SpinnerOption[]
---@param width? number
---@param height? number
---@param font? string
---@param size? number
---@param changed? fun(selected: any, old: any)
---@param colour? number[]
---@return Spinner
function module.StandardSpinner(options, width, height, font, size, changed, colour) end

return module
