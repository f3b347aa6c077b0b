import type { GameContext } from "../context.js";
import type { WebRequest } from "../host.js";

export type QueryCallback = (body: string, success: boolean, status: number) => void;

/** The web requests that wait for the next tick. */
export class Queries {
  private readonly waiting: { request: WebRequest; callback: QueryCallback | undefined }[] = [];

  constructor(private readonly game: GameContext) {}

  add(request: WebRequest, callback: QueryCallback | undefined): void {
    this.waiting.push({ request, callback });
  }

  clear(): void {
    this.waiting.length = 0;
  }

  /** A request that a callback makes waits for the tick after. */
  answer(): void {
    for (let count = this.waiting.length; count > 0; count--) {
      const [{ request, callback }] = this.waiting.splice(0, 1);
      const reply = this.game.host.query(request);
      this.game.guard(() => callback?.(reply?.body ?? "", reply !== undefined, reply?.status ?? 0));
    }
  }
}
