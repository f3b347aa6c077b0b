-- How an entity starts, performs and drops actions, with plain tables standing for them.
local HANDLED, DIRECT, REFUSED, UNKNOWN, INSTANT = { id = "HANDLED" }, { id = "DIRECT" }, { id = "REFUSED" }, { id = "UNKNOWN" }, { id = "INSTANT", instant = true }
local function act(action, fields)
    local self = fields or {}
    self.action, self.options = action, {}
    function self:TestForStart() return not self.blocked, self.blocked end
    function self:Do() print("do", action.id) return not self.fails, self.fails end
    function self:Fail() print("fail", action.id) end
    return self
end
package.loaded["stategraphs/SGactor"] = StateGraph("actor", {
    State { name = "idle", tags = { "idle", "canrotate" } },
    State { name = "work", onenter = function() print("working") end },
}, {}, "idle", { ActionHandler(HANDLED, "work"), ActionHandler(DIRECT), ActionHandler(REFUSED, "work", function() return false end) })

local inst, target = CreateEntity(), CreateEntity()
inst.entity:AddTransform()
target.entity:AddTransform():SetPosition(0, 0, -1)
for _, event in ipairs({ "performaction", "actionfailed", "startaction" }) do
    inst:ListenForEvent(event, function(_, data) print(event, data.action.action.id, data.reason) end)
end
inst:PushBufferedAction(act(HANDLED))
print(inst:GetBufferedAction().action.id, inst:PerformBufferedAction(), inst:GetBufferedAction(), select("#", inst:PerformBufferedAction()))
inst:SetStateGraph("SGactor")
for _, action in ipairs({ act(INSTANT, { target = target }), act(DIRECT), act(REFUSED), act(UNKNOWN), act(HANDLED, { blocked = "BUSY" }), act(HANDLED, { fails = "BROKEN" }), act(HANDLED) }) do
    inst:PushBufferedAction(action)
    print("->", inst.bufferedaction == action, inst.sg.currentstate.name, inst:GetRotation())
end
print(inst:PerformBufferedAction())
inst:PushBufferedAction(act(HANDLED))
inst:PushBufferedAction(act(HANDLED, { target = target }))
inst:ClearBufferedAction()
inst:InterruptBufferedAction()
inst:AddInherentAction(DIRECT)
inst:AddTag("HANDLED_tool")
print(inst:CanDoAction(DIRECT), inst:CanDoAction(HANDLED), inst:CanDoAction(UNKNOWN))
inst:RemoveInherentAction(DIRECT)
print(inst.inherentactions)
