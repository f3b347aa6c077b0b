local sim = require("postern")

describe("the camera", function()
    local wilson

    local function Walk(player, x)
        player.Transform:SetPosition(x, 0, 0)
        sim.advance(3)
    end

    before_each(function()
        wilson = sim.addplayer("wilson", 0, 0)
        sim.spawn("treasurechest", 20, 0)
    end)

    it("moves in on a chest, and back out", function()
        Walk(wilson, 18)
        assert.near(20, TheCamera.currentpos.x, 0.1)
        assert.are.equal(18, TheCamera:GetDistance())
        Walk(wilson, 10)
        assert.are.equal(30, TheCamera:GetDistance())
    end)

    it("ignores other players", function()
        Walk(sim.addplayer("wilson", 40, 0), 22)
        assert.are.equal(30, TheCamera:GetDistance())
    end)

    it("goes back to an earlier chest when the latest is removed", function()
        local icebox = sim.spawn("icebox", 24, 0)
        Walk(wilson, 18)
        Walk(wilson, 22)
        assert.near(24, TheCamera.currentpos.x, 0.1)
        icebox:Remove()
        sim.advance(3)
        assert.near(20, TheCamera.currentpos.x, 0.1)
    end)
end)
