local sim = require("postern")

describe("between tests", function()
    local calls, kept, rock = 0
    local function count() calls = calls + 1 end
    setup(function() kept = sim.spawn("log") end)

    for round = 1, 2 do
        it("nothing is left, round " .. round, function()
            local before, beats = calls, TheWorld.beats
            assert.same({ 0, "autumn", "day", 20 }, { #AllPlayers, TheWorld.state.season, TheWorld.state.phase, TheWorld.state.temperature })
            assert.same({}, { ThePlayer, sim.find("heatrock"), sim.events(nil, "ping")[1] })
            TheWorld:PushEvent("ping") kept:PushEvent("ping") sim.setphase("night") sim.presskey("g") sim.advance(2)
            assert.equal(before, calls)
            assert.is_true(kept:IsValid() and TheWorld.beats > beats)

            assert.equal(sim.addplayer(), ThePlayer)
            assert.equal("KU_postern1", ThePlayer.userid)
            rock = sim.spawn("heatrock")
            sim.setseason("winter") sim.settemperature(-5)
            TheWorld:ListenForEvent("ping", count) TheWorld:ListenForEvent("ping", count, kept)
            TheWorld:WatchWorldState("phase", count)
            TheWorld:DoPeriodicTask(0.1, count) scheduler:ExecuteInTime(1, count)
            StartThread(function() while true do Sleep(0.1) count() end end)
            TheInput:AddKeyDownHandler(KEY_G, count)
            sim.presskey(KEY_G)
            assert.equal(before + 1, calls)
        end)
    end
    it("the world may be removed", function() TheWorld:Remove() end)
    it("and is back", function() assert.is_true(TheWorld:IsValid() and kept:IsValid()) end)
end)

describe("configure", function()
    describe("in a block", function()
        sim.configure({ SIZE = 2 })
        it("holds there", function() assert.equal(2, TUNING.SAMPLE_SIZE) end)
    end)
    it("ends with it", function() assert.equal(1, TUNING.SAMPLE_SIZE) end)
    it("names a wrong option", function() assert.error_matches(function() sim.configure({ NO = 1 }) end, "SIZE") end)
    it("goes with a reload", function() assert.equal(2, sim.reload({ SIZE = "Large" }).G.TUNING.SAMPLE_SIZE) end)
end)

it("requires a helper", function() assert.equal(4, require("spec.shared").twice(2)) end)
it("times out", function() assert.error_matches(function() sim.waituntil(function() end, 1) end, "within 1 s") end)

it("answers a web request", function()
    local callback = spy.new()
    sim.onquery(function(url) return url .. "!", 201 end)
    TheSim:QueryServer("here", function(...) callback(...) end, "GET")
    sim.step()
    assert.spy(callback).called_with("here!", true, 201)
end)

for round = 1, 2 do
    it("runs code on a client, round " .. round, function()
        local client, isMaster = sim.connect("wilson", 4, 0)
        assert.same({ client.player }, AllPlayers)
        assert.same({ 4, 7 }, client.run(function(n) isMaster = TheWorld.ismastersim return { ThePlayer:GetPosition().x, n } end, 7))
        assert.is_false(isMaster)
        assert.equal(client.G.ThePlayer, client.entity(client.player))
        assert.has_error(function() client:run("error('there')") end, "there")
    end)
end
