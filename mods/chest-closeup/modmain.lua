local NEAR, FAR = 3, 5
local CAMERA_DISTANCE = 18
local PRIORITY = 1

-- The chests that the local player is near, the latest last.
local nearby = {}

-- There is no need to undo this: the focal point resets the camera when a focus ends.
local updater = {
    ActiveFn = function()
        GLOBAL.TheCamera:SetDistance(CAMERA_DISTANCE)
    end,
}

-- The game forgets a focus when another takes over, so one focus is moved from chest to chest.
local function Refocus()
    local focalpoint = GLOBAL.TheFocalPoint.components.focalpoint
    local chest = nearby[#nearby]
    if chest ~= nil then
        focalpoint:StartFocusSource(GLOBAL.TheWorld, modname, chest, NEAR, 2 * FAR, PRIORITY, updater)
    else
        focalpoint:StopFocusSource(GLOBAL.TheWorld, modname)
    end
end

local function Forget(chest)
    if table.removearrayvalue(nearby, chest) ~= nil then
        Refocus()
    end
end

local function OnNear(sensor, player)
    if player == GLOBAL.ThePlayer and not table.contains(nearby, sensor.parent) then
        table.insert(nearby, sensor.parent)
        Refocus()
    end
end

local function OnFar(sensor, player)
    if player == GLOBAL.ThePlayer then
        Forget(sensor.parent)
    end
end

-- An entity has room for one playerprox, so this one goes on a child, out of other mods' way.
local function AddSensor(chest)
    local sensor = GLOBAL.CreateEntity()
    sensor.entity:AddTransform()
    sensor:AddTag("CLASSIFIED")
    sensor.persists = false
    chest:AddChild(sensor)

    local prox = sensor:AddComponent("playerprox")
    prox:SetTargetMode(prox.TargetModes.AllPlayers)
    prox:SetDist(NEAR, FAR)
    prox:SetOnPlayerNear(OnNear)
    prox:SetOnPlayerFar(OnFar)

    chest:ListenForEvent("onremove", Forget)
end

AddPrefabPostInit("treasurechest", AddSensor)
AddPrefabPostInit("icebox", AddSensor)
