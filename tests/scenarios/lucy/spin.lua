-- The spin effect tick by tick, its event, and a dedicated server.
-- prelude: rounding
local sim = require("postern")
local function start(x)
    local parent, spin = CreateEntity(), SpawnPrefab("lavaarena_lucy_spin")
    parent.entity:AddTransform()
    parent.entity:AddAnimState()
    parent.Transform:SetPosition(x, 0, 0)
    spin.entity:SetParent(parent.entity)
    spin:ListenForEvent("origindirty", function() say("origindirty") end)
    spin:SetOrigin(x, 7, 8)
    for _, inst in ipairs(TheSim:FindEntities(x, 0, 0, 8, { "FX" })) do
        if inst ~= spin then return spin, inst end
    end
    return spin
end
local spin, fx = start(0)
say(spin.persists, spin._originx:value(), spin._originz:value(), fx.Transform:GetRotation())
for tick = 1, 16 do
    sim.step(1)
    if fx:IsValid() then say(tick, fx.alpha, fx.Transform:GetWorldPosition()) else say(tick, spin:IsValid()) end
end
getmetatable(TheNet).__index.IsDedicated = function() return true end
spin, fx = start(40)
say("dedicated", spin._originx:value(), fx)
