-- Family, visibility, placement, focus and tweens.
local sim = require("postern")
local Widget, Text, Image = require("widgets/widget"), require("widgets/text"), require("widgets/image")
local Screen = require("widgets/screen")

local Panel = Class(Widget, function(self, name)
    Widget._ctor(self, name)
    self.label = self:AddChild(Text(BODYTEXTFONT, 20, "hello"))
end)
function Panel:OnShow(was_hidden) print(self.name, "shown", was_hidden) end
function Panel:OnHide(was_visible) print(self.name, "hidden", was_visible) end
function Panel:OnGainFocus() print(self.name, "gains") end
function Panel:OnLoseFocus() print(self.name, "loses") end

local screen = Screen("page")
local a, b = screen:AddChild(Panel("a")), screen:AddChild(Panel("b"))
print(a:is_a(Widget), a.label, a.label:GetParentScreen(), a.inst.widget == a, a.inst:HasTag("UI"))
a:Hide() a:Hide()
print(a.label.shown, a.label:IsVisible())
a:Show() a:Disable()
print(a.label.enabled, a.label:IsEnabled())
a:Enable()

a:SetPosition(10, 20) a:Nudge(Vector3(1, 1, 0)) a:SetScale(2) a.label:SetScale(0.25, 3)
print(a:GetPosition(), a.label:GetScale(), a.label:GetLooseScale())

a.label:SetTooltip("tip")
a.label:SetFocus()
print(screen:GetDeepestFocus(), screen:GetTooltip(), screen:GetFocusChild())
a:SetFocusChangeDir(MOVE_RIGHT, b)
print(screen:OnFocusMove(MOVE_LEFT, true))
print(screen:OnFocusMove(MOVE_RIGHT, true))
print(screen:GetDeepestFocus(), screen:GetTooltip())

local image = b:AddChild(Image("images/ui.xml", "blank.tex"))
image:SetSize(30, 40) image:ScaleToSize(60, 20)
print(image.texture, image:GetScaledSize())
print((pcall(Image, "images/ui.xml")), (pcall(Text, BODYTEXTFONT)))
print(a.label:SetTruncatedString("abcdefgh", nil, 3, true), a.label:GetString())
print(a.label:SetMultilineTruncatedString("one two three four five", 3, nil, 8, true), a.label:GetString())

b:MoveTo(Vector3(0, 0, 0), Vector3(90, 0, 0), 0.25, function() print("arrived") end)
image:TintTo({ r = 1, g = 1, b = 1, a = 1 }, { r = 0, g = 0, b = 0, a = 0 }, 0.25)
for _ = 1, 3 do
    sim.step(3)
    print(string.format("%.3f %.3f", b:GetPosition().x, image.tint[4]))
end

b:AddChild(a.label)
print(next(a.children), a.label.parent)
b:Kill()
print(a.label.inst:IsValid(), screen.children[b], screen:GetStr())
