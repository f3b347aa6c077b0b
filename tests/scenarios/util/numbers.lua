-- A fixed sequence, so that the draws are the same whatever the generator.
local draws, at = { 0.1, 0.7, 0.4, 0.95, 0.25, 0.55 }, 0
math.random = function(low, high)
  at = at % #draws + 1
  if not low then return draws[at] end
  if not high then low, high = 1, low end
  return low + math.floor(draws[at] * (high - low + 1))
end
local function show(...)
  local values = { ... }
  for i = 1, select("#", ...) do
    local value = values[i]
    values[i] = type(value) == "number" and ("%.9f"):format(value + 1e-12) or tostring(value)
  end
  print(table.concat(values, " "))
end

show(GetRandomItem({ "a", "b", "c" }), GetRandomKey({ "a", "b", "c" }), GetRandomItemWithIndex({ "a", "b", "c" }))
show(GetRandomWithVariance(10, 2), GetRandomMinMax(1, 5), UnitRand(), CalcDiminishingReturns(4, 2), (GetRandomItem({})))
show(weighted_random_choice({ 1, 2, 3 }), unpack(weighted_random_choices({ 1, 2, 3 }, 4)))
show(unpack(shuffleArray({ 1, 2, 3, 4, 5 })))
show(unpack(PickSome(2, { "a", "b", "c" })))
show(unpack(PickSomeWithDups(3, { "a", "b" })))
show(string.random(5, "%l"))
for _, name in ipairs({ "Disc", "Circle", "Ring", "Sphere" }) do show(_G["Create" .. name .. "Emitter"](2)()) end
show(CreateBoxEmitter(0, 1, 2, 3, 4, 5)())

show(Lerp(1, 3, 0.25), Lerp(Vector3(0, 0, 0), Vector3(2, 4, 6), 0.5), Remap(5, 0, 10, 100, 200), Lerp("1", 3, 0.5))
show(math.clamp(5, 1, 3), math.clamp(0, 1), Clamp(2, 3, 1), math.diff(2, 5), math.inf > 1e308, unpack(math.range(5, 1, -2)))
show(RoundBiasedUp(2.5), RoundBiasedDown(2.5), RoundBiasedUp(1.234, 2), RoundToNearest(-7, 5), IsNumberEven(-2))
show(ReduceAngle(540), ReduceAngle(-540), ReduceAngle(181), DiffAngle(350, 10), DiffAngleRad(0, 7))
show(distsq(0, 0, 3, 4), distsq(Vector3(1, 2, 3), { 0, 0, 0 }), DistXZSq({ x = 1, z = 1 }, { x = 4, z = 5 }))
show(isnan(0 / 0), isinf(-1 / 0), isbadnumber(1), checkbit(5, 4), setbit(1, 2), clearbit(7, 2), HexToPercentColor("#ff8000"))
show(pcall(Lerp, nil, 1, 1) == false, pcall(distsq, {}, {}) == false, pcall(math.clamp, nil, 1, 2) == false)
for _, name in ipairs({ "Add", "Sub", "Scale", "LengthSq", "Length", "DistSq", "Dist", "Dot", "Lerp", "Normalize", "NormalAndLength" }) do
  show(name, _G["VecUtil_" .. name](1, -2, 3, 5, 0.25))
  show(name, _G["Vec3Util_" .. name](1, -2, 3, 5, 7, -1, 0.25))
end
for _, name in ipairs({ "NormalizeNoNaN", "GetAngleInDegrees", "GetAngleInRads", "Slerp", "RotateAroundPoint", "RotateDir" }) do
  show(name, _G["VecUtil_" .. name](1, -2, 3, 5, 0.25))
end

-- One of the curves assigns this global.
global("s")
for name, ease in orderedPairs(shallowcopy(require("easing"))) do
  show(name, ease(0, 1, 4, 2), ease(0.3, 1, 4, 2), ease(1, 1, 4, 2), ease(1.7, 1, -4, 2), ease(2, 1, 4, 2), ease(0.7, 1, 4, 2, 5, 0.9))
end
