name = "Warm Pockets"
description = "Thermal stones keep their heat longer while a player carries them."
author = "Postern"
version = "1.0.0"

api_version = 10
dst_compatible = true
all_clients_require_mod = false
client_only_mod = false

configuration_options = {
    {
        name = "INSULATION",
        label = "Pocket lining",
        hover = "The insulation that a pocket adds. A thermal stone has 120 of its own.",
        options = {
            { description = "Thin", data = 75 },
            { description = "Thick", data = 150 },
            { description = "Fur", data = 450 },
        },
        default = 150,
    },
}
