// The modules of `widgets/`, by name.
export {};
