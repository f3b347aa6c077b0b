-- The screen stack, updates, fades, buttons and input handlers.
local sim = require("postern")
local Screen, ImageButton = require("widgets/screen"), require("widgets/imagebutton")
local PopupDialogScreen = require("screens/redux/popupdialog")

local function page(name)
    local screen = Screen(name)
    for _, hook in ipairs({ "OnBecomeActive", "OnBecomeInactive", "OnDestroy" }) do
        screen[hook] = function(self) print(name, hook) Screen[hook](self) end
    end
    return screen
end
local under, over = page("under"), page("over")
TheFrontEnd:PushScreen(under)
TheFrontEnd:PushScreen(over)
print(TheFrontEnd:GetActiveScreen(), TheFrontEnd:GetOpenScreenOfType("under"), TheFrontEnd:GetHUDScale())
TheFrontEnd:PopScreen()

local button = under:AddChild(ImageButton("images/ui.xml", "up.tex", "over.tex", "off.tex", "down.tex"))
button:SetText("go")
button:SetOnClick(function() print("clicked") end)
TheInput:AddControlHandler(CONTROL_ACCEPT, function(down) print("left over", down) end)
local function click()
    for _, down in ipairs({ true, false }) do
        OnControl(CONTROL_ACCEPT, down, down and 1 or 0)
        print(button.image.texture, button:GetPosition().y)
    end
end
click()
button:SetFocus()
click()
button:Disable()
click()

local frames = 0
button.OnUpdate = function() frames = frames + 1 end
button:StartUpdating()
sim.step(2)
button:Enable()
sim.step(3)
print(frames)

local handler = TheInput:AddKeyDownHandler(KEY_G, function(...) print("g", ...) end)
TheInput:AddKeyUpHandler(KEY_G, function() print("g up") end)
OnInputKey(KEY_G, true) OnInputKey(KEY_G, false)
handler:Remove()
OnInputKey(KEY_G, true)

TheFrontEnd:Fade(FADE_OUT, 0.11, function() print("dark") end)
sim.step(2)
print(string.format("%.3f", TheFrontEnd:GetFadeLevel()), TheFrontEnd:IsControlsDisabled())
sim.step(3)
TheFrontEnd:Fade(FADE_IN, 0)
sim.step(1)

local popup
popup = PopupDialogScreen("Title", "Body", { { text = "Yes", cb = print }, { text = "No", cb = function() popup:Close() end } })
TheFrontEnd:PushScreen(popup)
print(popup.dialog.title, popup.dialog.body, popup.dialog.actions.items[2], popup.dialog.actions.items[2]:GetPosition())
OnControl(CONTROL_CANCEL, false, 0)
print(TheFrontEnd:GetActiveScreen())
