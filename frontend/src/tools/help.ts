import { html, nothing } from 'lit';
import { toolButton } from '../icons';
import type { Scene } from '../scene';

/** The keys and gestures, in a dialog that is closed until the board opens it. */
export function help({ day, plan }: Scene) {
  const { worker, visit } = day.words;
  const close = () => document.querySelector<HTMLDialogElement>('dialog.help')?.close();
  return html`
    <dialog class="help" aria-label="Keys and gestures" @keydown=${(event: Event) => event.stopPropagation()}>
      <header>
        <h2>Keys and gestures</h2>
        ${toolButton('close', 'Close the help', close)}
      </header>
      ${section('In the chart', [
        ['Arrows', 'Move the selection'],
        ['Enter', 'Show all that can be done with it'],
        ['P', `Pin or unpin the ${worker}`],
        ['T', 'Pin or unpin the time'],
        ['Del', `Uncover the ${visit}`],
        ['C', 'Find ways to cover it'],
        ['E', 'Edit'],
        ['Esc', 'Clear the selection'],
      ])}
      ${section(`Moving a ${visit}`, [
        ['Space', 'Pick it up'],
        ['↑ ↓', `The next ${worker} that can take it`],
        ['← →', 'The next time that fits'],
        ['Shift + arrows', 'Any row or time, to make room there'],
        ['Enter', 'Drop it'],
        ['Esc', 'Put it back'],
      ])}
      ${
        plan.flights.length > 0
          ? section('Flights', [
              ['F', 'Switch between teams and flights'],
              ['D', 'The selected flight is delayed'],
              ['S', 'It changes its stand'],
              ['X', 'It is cancelled'],
            ])
          : nothing
      }
      ${section('Anywhere', [
        ['/', 'Search'],
        ['Ctrl + Z', 'Undo'],
        ['Ctrl + Shift + Z', 'Redo'],
        ['+ − 0', 'Zoom in, zoom out, fit the day'],
      ])}
      ${section('Mouse and touch', [
        ['Drag', 'Move it; with a finger, hold it first'],
        ['Drop on a name', 'The nearest time that fits'],
        ['Right click', 'The menu; with a finger, hold and lift'],
        ['Ctrl + wheel', 'Zoom; or pinch'],
      ])}
    </dialog>
  `;
}

function section(heading: string, keys: [string, string][]) {
  return html`
    <section>
      <h3>${heading}</h3>
      <dl>
        ${keys.map(
          ([key, meaning]) => html`
            <dt><kbd>${key}</kbd></dt>
            <dd>${meaning}</dd>
          `,
        )}
      </dl>
    </section>
  `;
}
