import type { Visit } from '../drawing';

const LETTER_WIDTH = 5.9;
const SMALL_LETTER_WIDTH = 5.6;
const CAPITAL_WIDTH = 7;
/** Fewer letters than this say nothing once the rest is cut off. */
const FEWEST_LETTERS = 4;

/** What a block says in a worker's row. A team knows its trade, so a task goes by its flight, or by that one's digits. */
export function blockLabel({ title, task }: Visit, room: number): string {
  if (!task) {
    return labelFor(title, room);
  }
  const digits = /\d+$/.exec(task.flight)?.[0] ?? '';
  return [title, task.flight, digits].find((text) => text.length * LETTER_WIDTH <= room) ?? '';
}

/** A word, or as many of its first letters as so many pixels hold. */
export function shortened(word: string, room: number): string {
  const letters = Math.floor(room / SMALL_LETTER_WIDTH);
  if (letters >= word.length) {
    return word;
  }
  return letters >= FEWEST_LETTERS ? `${word.slice(0, letters - 1)}.` : word.slice(0, Math.max(letters, 0));
}

/** As much of a title as so many pixels hold: all of it, a name shortened to initials, or its beginning. */
export function labelFor(title: string, room: number): string {
  const fits = (text: string) => text.length * LETTER_WIDTH <= room;
  if (fits(title)) {
    return title;
  }
  const [, first, last] = /^(\p{L}\S*)\s(?:.*\s)?(\p{L})\S*$/u.exec(title) ?? [];
  if (first && last) {
    if (fits(`${first} ${last}`)) {
      return `${first} ${last}`;
    }
    return 2 * CAPITAL_WIDTH <= room ? String.fromCodePoint(first.codePointAt(0) ?? 0) + last : '';
  }
  // Titles such as "Client 12" differ only in their number.
  const number = /^\D+\s(\d+)$/.exec(title)?.[1];
  if (number) {
    return fits(number) ? number : '';
  }
  const letters = Math.floor(room / LETTER_WIDTH) - 1;
  return letters >= FEWEST_LETTERS ? `${title.slice(0, letters)}…` : '';
}
