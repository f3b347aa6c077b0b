name = "Hand Warmer"
description = "A pouch that warms whoever carries it, for four minutes in all."
author = "Postern"
version = "1.0.0"

api_version = 10
dst_compatible = true
-- Clients build a networked prefab themselves, so they need the mod too.
all_clients_require_mod = true
client_only_mod = false
