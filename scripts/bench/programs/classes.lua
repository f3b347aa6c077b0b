-- Inheritance, method calls and short-lived objects.
local function class(base)
    local new = setmetatable({}, { __index = base })
    new.__index = new
    return new
end

local Vector = class()
local function vector(x, z) return setmetatable({ x = x, z = z }, Vector) end
function Vector.__add(a, b) return vector(a.x + b.x, a.z + b.z) end
function Vector:Scale(by) return vector(self.x * by, self.z * by) end

local Mover = class()
function Mover:Update(dt) self.position = self.position + self.velocity:Scale(dt) end

local Bouncer = class(Mover)
function Bouncer:Update(dt)
    Mover.Update(self, dt)
    if math.abs(self.position.x) > 20 then
        self.velocity, self.bounces = self.velocity:Scale(-1), self.bounces + 1
    end
end

local movers, bounces = {}, 0
for i = 1, 500 do
    movers[i] = setmetatable({ position = vector(0, i), velocity = vector(i % 13 + 0.5, 1), bounces = 0 }, Bouncer)
end
for _ = 1, 1000 do
    for i = 1, #movers do movers[i]:Update(0.125) end
end
for _, mover in ipairs(movers) do bounces = bounces + mover.bounces end
print(bounces)
