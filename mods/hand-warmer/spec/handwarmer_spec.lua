local sim = require("postern")

describe("a hand warmer", function()
    local wilson, warmer

    before_each(function()
        sim.settemperature(0)
        wilson = sim.addplayer("wilson", 0, 0)
        warmer = sim.spawn("handwarmer", 2, 0)
    end)

    it("stays full on the ground", function()
        sim.advance(5)
        assert.are.equal("240 s left, off", warmer.components.heatpack:GetDebugString())
    end)

    it("warms whoever picks it up", function()
        local other = sim.addplayer("wilson", 50, 0)
        assert.is_true(sim.perform(wilson, ACTIONS.PICKUP, warmer))
        sim.advance(20)
        assert.is_true(wilson:GetTemperature() > other:GetTemperature() + 5)
    end)

    it("stops when it is dropped", function()
        wilson.components.inventory:GiveItem(warmer)
        wilson.components.inventory:DropItem(warmer)
        assert.is_false(warmer.components.heatpack:IsActive())
    end)

    it("is gone once it is spent", function()
        wilson.components.inventory:GiveItem(warmer)
        warmer:LongUpdate(238)
        assert.near(2, sim.waituntil(function() return not warmer:IsValid() end), 0.1)
    end)

    it("keeps its charge in a save", function()
        wilson.components.inventory:GiveItem(warmer)
        warmer:LongUpdate(180)
        assert.near(0.25, sim.reload().find("handwarmer").components.heatpack:GetPercent(), 0.001)
    end)

    it("reaches a client with none of the server's components", function()
        local client = sim.connect()
        client.run(function()
            assert.are.equal("handwarmer", warmer.prefab)
            assert.is_nil(warmer.components.heatpack)
        end)
    end)
end)
