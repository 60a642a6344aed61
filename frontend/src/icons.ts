import { html } from 'lit';
import type { Progress } from './drawing';

/** Strokes on a grid of 16 by 16. */
const PATHS = {
  car: 'M2 11V8.5L3.7 4h8.6L14 8.5V11zM2.3 8h11.4M4 11v1.8M12 11v1.8',
  bike: 'M1 10.5a2.6 2.6 0 1 0 5.2 0a2.6 2.6 0 1 0-5.2 0M9.8 10.5a2.6 2.6 0 1 0 5.2 0a2.6 2.6 0 1 0-5.2 0M3.6 10.5 6 6h5M12.4 10.5 10.3 3.5H9M5 4.5h2',
  foot: 'M8 2.3a.8.8 0 1 0 1.6 0a.8.8 0 1 0-1.6 0M8.3 5.3 7.5 9l2.3 2v3.5M7.5 9 5.3 14.5M4.8 8l1-2 2.5-.7 1.4 2.2 2 .7',
  apron: 'M1.5 11V8h5.5V4h4l1 4h2.5v3zM4 11v1.8M12 11v1.8',
  arrives: 'M2 14h12M3 3l9 7.5M12 6v4.5H7.5',
  departs: 'M2 14h12M3 10.5 12 3M12 7.5V3H7.5',
  demand: 'M2 13.5V9h3V4h3v3h3v3h3v3.5z',
  otherMode: 'M2.5 8h11M9.5 4l4 4-4 4',
  together:
    'M2.7 5a1.8 1.8 0 1 0 3.6 0a1.8 1.8 0 1 0-3.6 0M9.7 5a1.8 1.8 0 1 0 3.6 0a1.8 1.8 0 1 0-3.6 0M1 13a3.5 3.3 0 0 1 7 0a3.5 3.3 0 0 1 7 0',
  linked: 'M6 10l4-4M7 4l1.3-1.3a3.5 3.5 0 0 1 5 5L12 9M9 12l-1.3 1.3a3.5 3.5 0 0 1-5-5L4 7',
  pinned: 'M5 2h6M6 2v4.5L3.5 10h9L10 6.5V2M8 10v5',
  pinnedTime: 'M4 2h8M4 14h8M5 2v2.5L8 8l-3 3.5V14M11 2v2.5L8 8l3 3.5V14',
  locked: 'M3.5 7.5h9V14h-9zM5.5 7.5V5a2.5 2.5 0 0 1 5 0v2.5',
  started: 'M5 3l8 5-8 5z',
  overrunning: 'M3 3.5 7.5 8 3 12.5M8.5 3.5 13 8l-4.5 4.5',
  changed: 'M2.5 5.5h10L10 3M13.5 10.5h-10L6 13',
  undo: 'M5.5 3 2.5 6l3 3M2.5 6H10a3.5 3.5 0 0 1 0 7H7',
  redo: 'M10.5 3l3 3-3 3M13.5 6H6a3.5 3.5 0 0 0 0 7h3',
  search: 'M2.5 7a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0M10.5 10.5 14 14',
  help: 'M5.5 5.5a2.5 2.5 0 1 1 3.8 2.1C8.5 8.1 8 8.6 8 9.8M8 12.7v.1',
  open: 'M4.5 6.5 8 10l3.5-3.5',
  edit: 'M2.5 13.5l.7-3.2 7.8-7.8 2.5 2.5-7.8 7.8z',
  send: 'M14 2 2 6.5l5 2.5 2.5 5zM14 2 7 9',
  refused: 'M2.5 8a5.5 5.5 0 1 0 11 0a5.5 5.5 0 1 0-11 0M4.2 4.2l7.6 7.6',
  late: 'M2 8a6 6 0 1 0 12 0A6 6 0 1 0 2 8M8 4.5V8l2.5 1.5',
  break: 'M2.5 4.5h8.5V10a3 3 0 0 1-3 3H5.5a3 3 0 0 1-3-3zM11 6h1.5a2 2 0 0 1 0 4H11',
  alert: 'M8 2l6.5 11.5h-13zM8 6.5v3M8 11.5v.1',
  done: 'M3 8.5 6.5 12 13 4.5',
  plus: 'M3 8h10M8 3v10',
  minus: 'M3 8h10',
  fit: 'M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10',
  close: 'M4 4l8 8M12 4l-8 8',
  theme: 'M13.5 9.5A5.8 5.8 0 0 1 6.5 2.5a5.8 5.8 0 1 0 7 7z',
};

export type IconName = keyof typeof PATHS;

export const PROGRESS_ICONS: Record<Progress, IconName> = {
  due: 'alert',
  begun: 'locked',
  started: 'started',
  overrunning: 'overrunning',
  done: 'done',
};

export function icon(name: IconName) {
  return html`
    <svg class="icon" data-icon=${name} viewBox="0 0 16 16" aria-hidden="true"><path d=${PATHS[name]} /></svg>
  `;
}

export function modeIcon(mode: string) {
  return icon(mode === 'car' || mode === 'bike' || mode === 'foot' || mode === 'apron' ? mode : 'otherMode');
}

export function toolButton(name: IconName, label: string, action: () => void) {
  return html`
    <button class="tool" title=${label} aria-label=${label} @click=${action}>${icon(name)}</button>
  `;
}
