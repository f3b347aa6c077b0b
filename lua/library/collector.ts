import type { Vm } from "../vm.js";
import { checkOption, optionalInt } from "./arguments.js";
import { define } from "./define.js";

const OPTIONS = ["stop", "restart", "collect", "count", "step", "setpause", "setstepmul"] as const;

export function openCollector(vm: Vm): void {
  const { collector } = vm;
  // Remembered only to be given back: a collection here is never done in steps.
  const tuning = { setpause: 200, setstepmul: 200 };
  define(vm.globals, {
    gcinfo: () => Math.floor(collector.bytes / 1024),
    collectgarbage(...args) {
      const option = checkOption(args, 1, OPTIONS, "collect");
      const amount = optionalInt(args, 2, 0);
      switch (option) {
        case "count":
          return collector.bytes / 1024;
        case "stop":
        case "restart":
          collector.stopped = option === "stop";
          return 0;
        case "collect":
          collector.stopped = false;
          collector.collect();
          return 0;
        case "step":
          return collector.advance(amount);
        default: {
          const previous = tuning[option];
          tuning[option] = amount;
          return previous;
        }
      }
    },
  });
}
