-- The facts of ACTIONS, new actions, and the life of a BufferedAction.
local count = 0
for _ in pairs(ACTIONS) do count = count + 1 end
print("actions", count, #ACTION_IDS, ACTIONS_BY_ACTION_CODE[ACTIONS.PICKUP.code].id, ACTIONS.NO_SUCH_ACTION)
local function describe(action)
    local keys = {}
    for key, value in pairs(action) do
        if key ~= "str" then table.insert(keys, key .. "=" .. (type(value) == "function" and "fn" or tostring(value))) end
    end
    table.sort(keys)
    print(table.concat(keys, " "))
end
for _, id in ipairs({ "PICKUP", "TOSS", "HAUNT", "LOOKAT", "FISH" }) do describe(ACTIONS[id]) end
describe(Action())
describe(Action({ priority = 3, rmb = false, distance = 2, ghost_exclusive = true, rangecheckfn = print }))

local doer, target = CreateEntity(), CreateEntity()
local action = Action({ distance = 3 })
action.id = "POKE"
for _, result in ipairs({ { true }, { false, "NO" }, {} }) do
    action.fn = function() return unpack(result) end
    local act = BufferedAction(doer, target, action, nil, Vector3(1, 0, 2))
    act:AddSuccessAction(function() print("succeeded") end)
    act:AddFailAction(function() print("failed") end)
    print(act:Do())
    print(act.reason, act.distance, act.rotation, act.doerownsobject, act:GetActionPoint(), #act.onfail)
end
local act = BufferedAction(doer, target, action)
act.validfn = function() return false end
print("own test", act:IsValid())
act.validfn = nil
target:Remove()
print("target gone", act:TestForStart(), act:Do())
