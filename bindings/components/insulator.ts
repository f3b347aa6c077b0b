import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";

/** Slows its wearer's cooling in winter, or warming in summer. */
export class Insulator extends Component {
  /** Starts at 0. */
  declare insulation: number;
  /** The season that it works in. Starts as winter. */
  declare type: string;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.insulation = 0;
    this.type = this.G.SEASONS.WINTER;
  }

  /** Makes it work against heat. */
  SetSummer(): void {
    this.type = this.G.SEASONS.SUMMER;
  }

  /** Makes it work against cold. */
  SetWinter(): void {
    this.type = this.G.SEASONS.WINTER;
  }

  /** The season that it works in. */
  GetType(): string {
    return this.type;
  }

  /** Whether it works in `season`. */
  IsType(season?: string): boolean {
    return this.type === season;
  }

  /** Sets how well it insulates. */
  SetInsulation(insulation: number): void {
    this.insulation = insulation;
  }

  /** How well it insulates, and in which season. */
  GetInsulation(): [insulation: number, season: string] {
    return [this.insulation, this.GetType()];
  }
}
