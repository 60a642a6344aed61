import { html } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { PageElement } from '../page-element';
import type { Figures, Point, Series } from './figures';
import { plot } from './plot';

/** Each series as a chart, and all of them as a table. Pointing at a day in one chart reads it off in all. */
@customElement('tandem-charts')
export class Charts extends PageElement {
  @property({ type: Object }) figures: Figures = { days: [], series: [] };
  @state() private pointed: number | undefined;

  override render() {
    return html`
      ${this.figures.series.map((series) => this.renderChart(series))}
      ${guard([this.figures], () => this.renderTable())}
    `;
  }

  private renderChart(series: Series) {
    const { days } = this.figures;
    const day = days[this.pointed ?? -1];
    const shown = series.points[this.pointed ?? -1] ?? series.whole;
    return html`
      <figure class="card" @pointerleave=${() => (this.pointed = undefined)}>
        <figcaption>
          <h2>${series.title}</h2>
          <strong>${shown.text}</strong>
          <span class="aside">${series.meaning}</span>
          <span class="aside">${[day?.name ?? 'All days', shown.detail].filter(Boolean).join(' · ')}</span>
        </figcaption>
        ${plot(days, series, this.pointed, (pointed) => (this.pointed = pointed))}
      </figure>
    `;
  }

  private renderTable() {
    const { days, series } = this.figures;
    const row = (name: string, points: (Point | undefined)[]) => html`
      <tr>
        <th scope="row">${name}</th>
        ${points.map(
          (point) => html`
            <td>
              ${point?.text}
              <span class="aside">${point?.detail}</span>
            </td>
          `,
        )}
      </tr>
    `;
    const pointsOf = (day: number) => series.map(({ points }) => points[day]);
    const wholes = series.map(({ whole }) => whole);
    return html`
      <div class="card figures-table">
        <table aria-label="The figures by day">
          <thead>
            <tr>
              <th scope="col">Day</th>
              ${series.map(
                ({ title }) => html`
                  <th scope="col">${title}</th>
                `,
              )}
            </tr>
          </thead>
          <tbody>${days.map((day, i) => row(day.name, pointsOf(i)))}</tbody>
          <tfoot>${row('All days', wholes)}</tfoot>
        </table>
      </div>
    `;
  }
}
