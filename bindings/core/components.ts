import type * as modules from "../components/index.js";

type Modules = typeof modules;

/** The built-in components, by name. */
export type ComponentTypes = {
  [Name in keyof Modules as Name extends `${string}_replica` ? never : Name]: InstanceType<Modules[Name]>;
};

/** The built-in replica components, by the name of what they stand for. */
export type ReplicaTypes = {
  [Name in keyof Modules as Name extends `${infer Base}_replica` ? Base : never]: InstanceType<Modules[Name]>;
};
