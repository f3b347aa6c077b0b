-- Spinners, text entry and scrolling grids.
local sim = require("postern")
local TEMPLATES, Widget, Screen = require("widgets/redux/templates"), require("widgets/widget"), require("widgets/screen")
local screen = Screen("page")
TheFrontEnd:PushScreen(screen)

local row = screen:AddChild(TEMPLATES.LabelSpinner("Size", { { text = "S", data = 1 }, { text = "M", data = 2 }, { text = "L", data = 3 } }))
local spinner = row.spinner
spinner:SetOnChangedFn(function(new, old) print("changed", new, old) end)
spinner:Prev() spinner:Next() spinner:SetSelected(3) spinner:Next()
print(spinner:GetText(), spinner.leftimage.enabled, spinner.rightimage.enabled, row.label:GetPosition(), spinner:GetPosition())
spinner:SetWrapEnabled(true) spinner:Next()

local box = screen:AddChild(TEMPLATES.StandardSingleLineTextEntry("", 200, nil, nil, nil, "Name")).textbox
box:SetCharacterFilter("abc")
box.OnTextEntered = function() print("entered") end
print(box:OnTextInput("a"), box.prompt.shown)
box:SetEditing(true)
print(box:OnTextInput("x"), (box:OnTextInput("a")), box.prompt.shown, TheFrontEnd.textProcessorWidget == box)
box:ClearFocus()
OnInputKey(KEY_ENTER, true) OnInputKey(KEY_ENTER, false)
print(box.editing, TheFrontEnd.textProcessorWidget)

local data = {}
for i = 1, 11 do data[i] = i * 10 end
local list = screen:AddChild(TEMPLATES.ScrollingGrid(data, {
    widget_width = 50, widget_height = 20, num_columns = 2, num_visible_rows = 2,
    item_ctor_fn = function(_, index) return Widget("cell" .. index) end,
    apply_fn = function(_, cell, item) cell.item = item end,
}))
local function cells()
    local shown = {}
    for i, cell in ipairs(list:GetListWidgets()) do shown[i] = tostring(cell.item) end
    print(table.concat(shown, " "))
end
cells()
print(list.end_pos, list:GetListWidgets()[4]:GetPosition(), list:GetScrollRegionSize())
list:ScrollToDataIndex(9)
sim.step(1)
cells()

local window = TEMPLATES.RectangleWindow(300, 5000, "Title", { { text = "OK" } })
print(window.title, window.actions.items[1].image.texture, window:GetSize())
print(TEMPLATES.StandardButton(nil, "Go", { 200, 40 }).text.size)
