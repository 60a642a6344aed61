import { html, type TemplateResult } from 'lit';
import type { Fact } from './drawing';

export function facts(items: Fact[]): TemplateResult {
  return html`
    <dl>
      ${items.map(
        ({ term, text }) => html`
          <div>
            <dt>${term}</dt>
            <dd>${text}</dd>
          </div>
        `,
      )}
    </dl>
  `;
}

export function warning(text: string): TemplateResult {
  return html`
    <span class="warning">${text}</span>
  `;
}
