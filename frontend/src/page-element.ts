import { LitElement } from 'lit';

/** An element without a shadow root, so that one style sheet serves it, Leaflet and the rest of the page. */
export class PageElement extends LitElement {
  protected override createRenderRoot() {
    return this;
  }
}
