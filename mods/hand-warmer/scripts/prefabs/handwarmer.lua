-- It borrows the thermal stone's art. Art of your own goes in a list of assets, as Prefab's third argument.
local prefabs = { "heatrock" }

local function OnPutInInventory(inst, owner)
    if owner:HasTag("player") then
        inst.components.heatpack:Start()
    else
        inst.components.heatpack:Stop()
    end
end

local function OnDropped(inst)
    inst.components.heatpack:Stop()
end

local function GetCarriedHeat(inst)
    return inst.components.heatpack:IsActive() and TUNING.HANDWARMER_HEAT or nil
end

local function fn()
    local inst = CreateEntity()

    inst.entity:AddTransform()
    inst.entity:AddAnimState()
    inst.entity:AddNetwork()

    MakeInventoryPhysics(inst)

    inst.AnimState:SetBank("heat_rock")
    inst.AnimState:SetBuild("heat_rock")
    inst.AnimState:PlayAnimation("4", true)

    MakeInventoryFloatable(inst, "small", 0.2)

    -- Clients run all that is above, and nothing below.
    inst.entity:SetPristine()
    if not TheWorld.ismastersim then
        return inst
    end

    inst:AddComponent("inspectable")

    inst:AddComponent("inventoryitem")
    inst.components.inventoryitem:ChangeImageName("heat_rock4")
    inst.components.inventoryitem:SetOnPutInInventoryFn(OnPutInInventory)
    inst.components.inventoryitem:SetOnDroppedFn(OnDropped)

    inst:AddComponent("heatpack")
    inst.components.heatpack:SetDuration(TUNING.HANDWARMER_DURATION)
    inst.components.heatpack:SetOnSpentFn(inst.Remove)

    inst:AddComponent("heater")
    inst.components.heater.carriedheatfn = GetCarriedHeat

    MakeHauntableLaunch(inst)

    return inst
end

return Prefab("handwarmer", fn, nil, prefabs)
