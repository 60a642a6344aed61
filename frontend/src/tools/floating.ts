import type { Point } from './wish';

const MARGIN = 6;

/** Puts a fixed element below and right of a point, or above it and further left where the window ends. */
export function keepInWindow(element: HTMLElement, { x, y }: Point, gap = 0): void {
  const { offsetWidth: width, offsetHeight: height } = element;
  const left = Math.min(x, innerWidth - width - MARGIN);
  const top = y + gap + height + MARGIN > innerHeight ? y - gap - height : y + gap;
  element.style.translate = `${Math.round(Math.max(left, MARGIN))}px ${Math.round(Math.max(top, MARGIN))}px`;
}
