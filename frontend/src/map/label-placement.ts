export interface Point {
  x: number;
  y: number;
}

export interface Street {
  name: string;
  points: Point[];
}

export interface Label extends Point {
  name: string;
  /** In degrees, and never upside down. */
  angle: number;
}

const LETTER_WIDTH = 5.6;
/** A stretch counts as straight while its ends lie this share of its length apart. */
const STRAIGHTNESS = 0.985;

/** Names each street once, on a straight stretch that is in view, long enough and clear of the other names. */
export function placeLabels(streets: Street[], view: { width: number; height: number }): Label[] {
  const inView = ({ x, y }: Point) => x > 0 && y > 0 && x < view.width && y < view.height;
  const labels: Label[] = [];
  for (const { name, points } of streets) {
    if (labels.some((label) => label.name === name)) {
      continue;
    }
    const label = straightStretches(points)
      .filter(([from, to]) => distance(from, to) >= widthOf(name) * 0.8)
      .map(([from, to]) => labelBetween(name, from, to))
      .find((candidate) => inView(candidate) && labels.every((other) => apart(candidate, other)));
    if (label) {
      labels.push(label);
    }
  }
  return labels;
}

function straightStretches(points: Point[]): [Point, Point][] {
  const stretches: [Point, Point][] = [];
  let length = 0;
  points.forEach((point, position) => {
    const before = points[position - 1];
    if (!before) {
      return;
    }
    const stretch = stretches.at(-1);
    length += distance(before, point);
    if (stretch && distance(stretch[0], point) >= length * STRAIGHTNESS) {
      stretch[1] = point;
    } else {
      stretches.push([before, point]);
      length = distance(before, point);
    }
  });
  return stretches;
}

function labelBetween(name: string, from: Point, to: Point): Label {
  const angle = (Math.atan((to.y - from.y) / (to.x - from.x)) * 180) / Math.PI;
  return { name, x: (from.x + to.x) / 2, y: (from.y + to.y) / 2, angle };
}

function apart(a: Label, b: Label): boolean {
  return distance(a, b) > (widthOf(a.name) + widthOf(b.name)) / 2;
}

function widthOf(name: string): number {
  return name.length * LETTER_WIDTH;
}

function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

/** Those of the labels, all of one size, that cover no earlier one. */
export function spacedOut<T extends { point: { x: number; y: number } }>(
  labels: T[],
  size: { width: number; height: number },
): T[] {
  const kept: T[] = [];
  for (const label of labels) {
    const { x, y } = label.point;
    if (kept.every(({ point }) => Math.abs(point.x - x) >= size.width || Math.abs(point.y - y) >= size.height)) {
      kept.push(label);
    }
  }
  return kept;
}
