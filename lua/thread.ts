export class Thread {
  view: object | undefined = undefined;
}
