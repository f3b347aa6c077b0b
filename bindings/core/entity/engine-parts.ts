import type { Parts } from "../../engine/parts.js";

export type { NativeEntity } from "../../engine/entity.js";

type Assumed = "Transform" | "AnimState" | "SoundEmitter";

/**
 * What `inst.entity:AddTransform()` and its kin put on an entity. Each is nil until then, but code that uses one of
 * the commonest takes it for granted, and fails without it as the game does.
 */
export interface EngineParts extends Pick<Parts, Assumed>, Partial<Omit<Parts, Assumed>> {}
