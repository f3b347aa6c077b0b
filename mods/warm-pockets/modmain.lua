local POCKET_INSULATION = GetModConfigData("INSULATION")

-- The grand owner is the player even when the item is in a backpack.
local function IsInPocket(inst)
    local item = inst.components.inventoryitem
    local owner = item ~= nil and item:GetGrandOwner() or nil
    return owner ~= nil and owner:HasTag("player")
end

AddComponentPostInit("temperature", function(self)
    -- Wrap the method and don't replace it, so that other mods' changes to it survive.
    local GetInsulation = self.GetInsulation
    function self:GetInsulation(...)
        local winter, summer = GetInsulation(self, ...)
        if IsInPocket(self.inst) then
            winter = winter + POCKET_INSULATION
        end
        return winter, summer
    end
end)
