// The modules of `prefabs/`, by name.
export {};
