// The modules of `cameras/`, by name.
export {};
