name, description, author, version = "World", "A mod for the spec runner's tests.", "Postern", "1.0"
api_version, dst_compatible, all_clients_require_mod = 10, true, true
configuration_options = {
    { name = "SIZE", default = 1, options = { { description = "Small", data = 1 }, { description = "Large", data = 2 } } },
}
