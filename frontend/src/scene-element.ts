import { property } from 'lit/decorators.js';
import type { Standing } from './locks';
import { PageElement } from './page-element';
import type { Scene } from './scene';
import { SelectEvent, type Selection } from './selection';
import { WishEvent, type Wish } from './tools/wish';

/** One pane of the board. It shows the scene and the selection that it is given, and only asks for changes. */
export class SceneElement extends PageElement {
  @property({ attribute: false }) scene!: Scene;
  @property({ attribute: false }) selection: Selection;
  @property({ attribute: false }) standing!: Standing;

  protected select(selection: Selection): void {
    this.dispatchEvent(new SelectEvent(selection));
  }

  protected ask(wish: Wish): void {
    this.dispatchEvent(new WishEvent(wish));
  }
}
