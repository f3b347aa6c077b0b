// The modules of `stategraphs/`, by name.
export {};
