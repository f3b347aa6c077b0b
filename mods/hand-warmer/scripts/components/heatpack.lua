-- Holds some seconds of heat, which run down between Start and Stop.
local HeatPack = Class(function(self, inst)
    self.inst = inst
    self.duration = 1
    self.remaining = 1
    self.active = false
    self.onspentfn = nil
end)

function HeatPack:SetDuration(seconds)
    self.duration = seconds
    self.remaining = seconds
end

function HeatPack:SetOnSpentFn(fn)
    self.onspentfn = fn
end

function HeatPack:IsActive()
    return self.active
end

function HeatPack:GetPercent()
    return self.remaining / self.duration
end

function HeatPack:Start()
    self.active = true
    self.inst:StartUpdatingComponent(self)
end

function HeatPack:Stop()
    self.active = false
    self.inst:StopUpdatingComponent(self)
end

function HeatPack:OnUpdate(dt)
    self.remaining = math.max(0, self.remaining - dt)
    if self.remaining == 0 then
        self:Stop()
        if self.onspentfn ~= nil then
            self.onspentfn(self.inst)
        end
    end
end

-- The game skips time with this, whether or not the component is updating.
function HeatPack:LongUpdate(dt)
    if self.active then
        self:OnUpdate(dt)
    end
end

function HeatPack:OnSave()
    return { remaining = self.remaining }
end

function HeatPack:OnLoad(data)
    self.remaining = data.remaining or self.duration
end

function HeatPack:GetDebugString()
    return string.format("%.0f s left, %s", self.remaining, self.active and "on" or "off")
end

return HeatPack
