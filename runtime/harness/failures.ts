import { LuaError, Passing } from "../errors.js";
import type { Report } from "../findings.js";

/**
 * Brings a test what went wrong in a server or any of its clients. The game only logs some errors, such as one in a
 * thread, and a test must not pass over those.
 */
export class Failures {
  private depth = 0;
  private reported: LuaError | undefined;
  private passing: Passing | undefined;

  note(report: Report, side: LuaError["side"]): void {
    if (report.severity !== "warning") this.reported ??= new LuaError(report, side);
  }

  /** Runs one of the test's calls. */
  watch<T>(work: () => T): T {
    this.depth++;
    try {
      const result = work();
      if (this.depth === 1 && this.reported !== undefined) throw this.reported;
      return result;
    } catch (error) {
      const { passing } = this;
      // Lua may have caught the test's own exception, and reported it or raised it again as text.
      const isOwn =
        error instanceof LuaError && passing?.message && error.message.includes(passing.message.slice(0, 200));
      if (error instanceof LuaError && this.reported?.message === error.message) this.reported = undefined;
      throw isOwn ? passing.thrown : error;
    } finally {
      if (--this.depth === 0) this.reported = this.passing = undefined;
    }
  }

  /** Runs the test's own code for Lua. */
  callOut<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw (this.passing = new Passing(error));
    }
  }
}
