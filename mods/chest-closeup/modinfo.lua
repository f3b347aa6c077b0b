name = "Chest Close-up"
description = "The camera moves in on a chest or an ice box as you walk up to it."
author = "Postern"
version = "1.0.0"

api_version = 10
dst_compatible = true
-- The camera is each player's own, so the server needs nothing.
all_clients_require_mod = false
client_only_mod = true
