/** What the server sends: ui.overview.Charts. */
export interface Figures {
  days: Column[];
  series: Series[];
}

export interface Column {
  number: number;
  name: string;
  tick: string;
}

export interface Series {
  title: string;
  meaning: string;
  unit: string;
  whole: Point;
  points: Point[];
}

export interface Point {
  value: number | null;
  text: string;
  detail: string;
}
