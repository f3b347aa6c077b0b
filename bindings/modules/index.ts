// The modules outside the other folders, by the name that `require` takes.
export {};
