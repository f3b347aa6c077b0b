import type { Value } from "../types.js";
import { answering, type Answers, Recorder } from "./object.js";
import { InputState } from "./input-state.js";

export interface InputProxy {
  AddVibration(...vibration: Value[]): void;
  ApplyControlMapping(): void;
  CancelMapping(): void;
  CloseVirtualKeyboard(): void;
  CopyControlMapping(...devices: Value[]): void;
  EnableInputDevice(device?: number, enable?: boolean): void;
  EnableVibration(enable?: boolean): void;
  FlushInput(): void;
  GetInputDeviceCount(): number;
  GetInputDeviceType(device?: number): number;
  GetLastActiveControllerIndex(): number;
  GetLocalizedControl(...control: Value[]): [device: number, count: number, key: number];
  HasMappingChanged(...control: Value[]): boolean;
  IsAnyControllerActive(): boolean;
  IsAnyControllerConnected(): boolean;
  IsControllerLoggedIn(device?: number): boolean;
  IsInputDeviceConnected(device?: number): boolean;
  IsInputDeviceEnabled(device?: number): boolean;
  IsMainUserChanged(): boolean;
  LoadControls(...controls: Value[]): void;
  LoadCurrentControlMapping(): void;
  LoadDefaultControlMapping(...devices: Value[]): void;
  MapControl(...control: Value[]): void;
  OpenVirtualKeyboard(...settings: Value[]): boolean;
  RemoveVibration(id?: Value): void;
  SaveControls(device?: number): [data: string, enabled: boolean];
  SetCursorVisible(visible?: boolean): void;
  StartMappingControls(): void;
  StopMappingControls(): void;
  StopVibration(): void;
  UnMapControl(...control: Value[]): void;
}

/** `TheInputProxy`: the devices, which are a keyboard and a mouse. */
export class InputProxy extends Recorder {
  static override readonly answers: Answers = {
    ...answering(false, "HasMappingChanged IsAnyControllerActive IsAnyControllerConnected IsControllerLoggedIn"),
    ...answering(false, "IsInputDeviceConnected IsInputDeviceEnabled IsMainUserChanged OpenVirtualKeyboard"),
    GetInputDeviceCount: 1,
    ...answering(0, "GetInputDeviceType GetLastActiveControllerIndex"),
    SaveControls: ["", false],
    GetLocalizedControl: [1, 1, 27],
  };

  /** Where the mouse is. */
  GetOSCursorPos(): [x: number, y: number] {
    return [...this.game.service(InputState).mouse];
  }

  /** Moves the mouse, and tells nobody. */
  SetOSCursorPos(x: number = 0, y: number = 0): void {
    this.game.service(InputState).mouse = [x, y];
  }
}
