import { type Dict, get, invoke, items, type List, set } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import { dictKeys } from "../lua-values.js";
import type { Value } from "../types.js";

type PetHook = (inst: Entity, pet: Entity) => void;

/** Keeps pets, which follow their owner and are saved and removed with it. */
export class PetLeash extends Component {
  static readonly aliases = { OnRemoveEntity: "DespawnAllPets" };

  declare petprefab?: string;
  /** Each pet, under itself. */
  declare pets: Dict<Entity, Entity>;
  declare maxpets: number;
  declare numpets: number;
  declare onspawnfn?: PetHook;
  /** Removes a pet, in place of removing it at once. */
  declare ondespawnfn?: PetHook;
  declare onpetremoved?: PetHook;
  declare _onremovepet: (pet: Entity) => void;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.pets = {};
    this.maxpets = 1;
    this.numpets = 0;
    this._onremovepet = (pet) => {
      this.DetachPet(pet);
      this.onpetremoved?.(inst, pet);
    };
  }

  OnRemoveFromEntity(): void {
    for (const pet of this.all()) this.DetachPet(pet);
  }

  /** Sets the prefab of its pets. */
  SetPetPrefab(prefab?: string): void {
    this.petprefab = prefab;
  }

  /** Sets what is called with each new or loaded pet. */
  SetOnSpawnFn(fn?: PetHook): void {
    this.onspawnfn = fn;
  }

  /** Sets what removes a pet. */
  SetOnDespawnFn(fn?: PetHook): void {
    this.ondespawnfn = fn;
  }

  /** Sets what is called when a pet has been removed. */
  SetOnRemovedFn(fn?: PetHook): void {
    this.onpetremoved = fn;
  }

  /** Sets how many pets it may have. */
  SetMaxPets(count: number): void {
    this.maxpets = count;
  }

  /** How many pets it may have. */
  GetMaxPets(): number {
    return this.maxpets;
  }

  /** How many pets it has. */
  GetNumPets(): number {
    return this.numpets;
  }

  /** Whether it may have no more. */
  IsFull(): boolean {
    return this.numpets >= this.maxpets;
  }

  /** Its pets, each under itself. */
  GetPets(): Dict<Entity, Entity> {
    return this.pets;
  }

  /** Whether an entity is its pet. */
  IsPet(pet?: Entity): boolean {
    return get(this.pets, pet) !== undefined;
  }

  /** Whether any pet has a tag. */
  HasPetWithTag(tag: string): boolean {
    return this.all().some((pet) => pet.HasTag(tag));
  }

  /** Makes a pet at a point and gives it, unless it is full. */
  SpawnPetAt(x: number, y: number, z: number, prefab: string | undefined = this.petprefab): Entity | undefined {
    const pet = prefab === undefined || this.IsFull() ? undefined : this.G.SpawnPrefab(prefab);
    if (!pet) return undefined;
    this.link(pet);
    if (pet.Physics) pet.Physics.Teleport(x, y, z);
    else pet.Transform?.SetPosition(x, y, z);
    this.onspawnfn?.(this.inst, pet);
    return pet;
  }

  /** Takes an entity as a pet, if there is room. */
  AttachPet(pet: Entity): boolean {
    const takes = !this.IsPet(pet) && !this.IsFull();
    if (takes) this.link(pet);
    return takes;
  }

  /** Lets a pet go, and leaves it in the world. */
  DetachPet(pet: Entity): void {
    if (!this.IsPet(pet)) return;
    set(this.pets, pet, undefined);
    this.numpets--;
    this.inst.RemoveEventCallback("onremove", this._onremovepet, pet);
  }

  /** Removes a pet. */
  DespawnPet(pet: Entity): void {
    if (!this.IsPet(pet)) return;
    if (this.ondespawnfn) this.ondespawnfn(this.inst, pet);
    else pet.Remove();
  }

  /** Removes all its pets. */
  DespawnAllPets(): void {
    for (const pet of this.all()) this.DespawnPet(pet);
  }

  OnSave(): { pets: Value[] } | undefined {
    const pets = this.all().map((pet) => invoke(pet, "GetSaveRecord")[0]);
    return pets.length > 0 ? { pets } : undefined;
  }

  OnLoad(data?: { pets?: List<Value> }): void {
    for (const record of items(data?.pets ?? [])) {
      const [pet] = this.$realm.callAll(get(this.G, "SpawnSaveRecord"), [record]) as [Entity?];
      if (!pet) continue;
      this.link(pet);
      this.onspawnfn?.(this.inst, pet);
    }
  }

  private all(): Entity[] {
    return dictKeys(this.pets);
  }

  private link(pet: Entity): void {
    set(this.pets, pet, pet);
    this.numpets++;
    pet.persists = false;
    this.inst.ListenForEvent("onremove", this._onremovepet, pet);
    this.inst.components.leader?.AddFollower(pet);
  }
}
