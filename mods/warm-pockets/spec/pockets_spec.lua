local sim = require("postern")

describe("a hot thermal stone, after 20 s in the cold", function()
    local wilson, stone

    local function Cooled()
        sim.step(2)
        stone.components.temperature:SetTemperature(60)
        sim.advance(20)
        return 60 - stone.components.temperature:GetCurrent()
    end

    before_each(function()
        sim.settemperature(0)
        wilson = sim.addplayer("wilson", 0, 0)
        stone = sim.spawn("heatrock", 20, 0)
    end)

    it("has lost 4 degrees on the ground", function()
        assert.near(4, Cooled(), 0.1)
    end)

    it("has lost 2 in a pocket", function()
        wilson.components.inventory:GiveItem(stone)
        assert.near(2, Cooled(), 0.1)
    end)

    it("has lost 1 in a pocket lined with fur", function()
        sim.configure({ INSULATION = "Fur" })
        wilson.components.inventory:GiveItem(stone)
        assert.near(1, Cooled(), 0.1)
    end)
end)
