/** Follows two fingers, and reports how much further apart they are and where their middle is. */
export class Pinch {
  /** Not passive, since it must keep the browser from scrolling or zooming the page instead. */
  readonly passive = false;
  private spread?: number;

  constructor(private readonly zoom: (factor: number, clientX: number) => void) {}

  handleEvent(event: TouchEvent): void {
    const [first, second] = event.touches;
    if (!first || !second) {
      this.spread = undefined;
      return;
    }
    if (event.cancelable) {
      event.preventDefault();
    }
    const spread = Math.max(Math.hypot(first.clientX - second.clientX, first.clientY - second.clientY), 1);
    if (this.spread !== undefined && event.type === 'touchmove') {
      this.zoom(spread / this.spread, (first.clientX + second.clientX) / 2);
    }
    this.spread = spread;
  }
}
