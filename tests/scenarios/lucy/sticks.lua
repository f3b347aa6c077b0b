-- A stick pushes the target about in mode 1, and leans it towards the edge of the range in mode 2.
-- prelude: rounding
local sim = require("postern")
local stick = {}
function TheInput:ControllerAttached() return true end
function TheInput:GetAnalogControlValue(control) return stick[control] or 0 end
for mode = 1, 2 do
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.Transform:SetPosition(1, 0, 2)
    local aim = inst:AddComponent("reticule")
    aim.targetfn, aim.twinstickmode, aim.twinstickrange = function() return Vector3(4, 0, 2) end, mode, 3.2
    aim:CreateReticule()
    for _, tilt in ipairs({ { 0, 0 }, { 0.9, 0.3 }, { 1, 1 }, { 0.6, 0 }, { 1, 0 }, { 0.05, 0 } }) do
        stick[VIRTUAL_CONTROL_AIM_RIGHT], stick[VIRTUAL_CONTROL_AIM_DOWN] = tilt[1], tilt[2]
        aim:OnCameraUpdate(0.1)
        say(mode, aim:IsTwinStickAiming(), aim.twinstickoverride, aim.reticule.Transform:GetWorldPosition())
    end
    inst:Remove()
end
