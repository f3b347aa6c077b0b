-- Vectors, angles and distances.
local a, b = Vector3(1, 2, 3), Point(-4, 0.5)
print(a + b, a - b, a * 2, a / 4, -a, a:Dot(b), a:Cross(b), a:Dist(b), a:DistSq(b), a:Length(), a:LengthSq())
print(a == Vector3(1, 2, 3), a == b, a == { x = 1, y = 2, z = 3 }, Point == Vector3, a:is_a(Vector3), a:IsVector3(), a + { x = 1, y = 1, z = 1 })
print(a:GetNormalized(), a, a:GetNormalizedAndLength())
print(Vector3():Normalize(), Vector3(false):GetNormalizedAndLength())
print(b:Normalize() == b, b:Get())
print(ToVector3(a) == a, ToVector3({ "1", 2 }), ToVector3("1", "2", "3"), select("#", ToVector3()), Vector3FromTheta(1, 2), Vector3("1", 0, 0) * "2")
for _, bad in ipairs({ function() return 2 * a end, function() return a + 1 end, function() return a * b end, function() return a:Dot() end, function() return a + { x = 1 } end }) do
    print((pcall(bad)))
end

local function at(x, y, z)
    local inst = CreateEntity()
    inst.entity:AddTransform():SetPosition(x, y, z)
    return inst
end
local me, you = at(1, 0, 1), at(4, 9, 5)
print(me:GetPosition(), me:GetDistanceSqToInst(you), me:GetDistanceSqToPoint(4, 9, 5), me:GetDistanceSqToPoint(you:GetPosition()), me:GetDistanceSqToPoint(4, nil, 5))
print(me:IsNear(you, 5), me:IsNear(you, 5.01), me:IsNear(nil, 5), me:GetPositionAdjacentTo(you, 2), me:GetPositionAdjacentTo(nil))
print(me:GetAngleToPoint(4, 0, 5), me:GetAngleToPoint(Vector3(0, 0, 1)), me:GetAngleToPoint())
me:FacePoint(1, 0, 0)
print(me:GetRotation(), me:GetAngleToPoint(1, 5, 1))
me:FaceAwayFromPoint(Vector3(2, 0, 2))
print(me:GetRotation(), me:IsEntityInFrontConeSlice(you, 90), me:IsEntityInFrontConeSlice(you, 90, nil, 6))
me:ForceFacePoint(you:GetPosition())
print(me:IsEntityInFrontConeSlice(you, 170), me:IsEntityInFrontConeSlice(you, 170, 4))
print(me:GetPhysicsRadius(7), me:IsNearPlayer(10), me:GetDistanceSqToClosestPlayer(), me:GetNearestPlayer())
you:Remove()
print((pcall(me.GetDistanceSqToInst, me, you)), (pcall(me.GetPosition, CreateEntity())))
