import { type Dict, get, set } from "../../lua/index.js";
import { Script } from "../base.js";
import { modulo } from "../lua-values.js";
import type { Value } from "../types.js";

/** A value for each cell of a grid. Columns and rows count from 0. */
export class DataGrid extends Script {
  /** The cells that hold a value, by index. */
  declare grid: Dict<number, Value>;
  declare width: number;
  declare height: number;

  _ctor(width: number, height: number): void {
    this.grid = {};
    this.width = width;
    this.height = height;
  }

  /** The number of columns. */
  Width(): number {
    return this.width;
  }

  /** The number of rows. */
  Height(): number {
    return this.height;
  }

  /** The number of cells. */
  GetMaxSize(): number {
    return this.width * this.height;
  }

  /** A cell's index. */
  GetIndex(x: number, y: number): number {
    return y * this.width + x;
  }

  /** The column and row of an index. */
  GetXYFromIndex(index: number): [x: number, y: number] {
    return [modulo(index, this.width), Math.floor(index / this.width)];
  }

  /** A cell's value. */
  GetDataAtPoint(x: number, y: number): Value {
    return this.GetDataAtIndex(this.GetIndex(x, y));
  }

  /** Sets a cell's value. */
  SetDataAtPoint(x: number, y: number, value: Value): void {
    this.SetDataAtIndex(this.GetIndex(x, y), value);
  }

  /** The value at an index. */
  GetDataAtIndex(index: number): Value {
    return get(this.grid, index);
  }

  /** Sets the value at an index. */
  SetDataAtIndex(index: number, value: Value): void {
    set(this.grid, index, value);
  }

  /** The cells, to be saved. */
  Save(): Dict<number, Value> {
    return this.grid;
  }

  /** Takes back what `Save` gave. */
  Load(grid: Dict<number, Value>): void {
    this.grid = grid;
  }
}
