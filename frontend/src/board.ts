import { connect, type Callables } from './server';
import type { Update } from './update';
import { Workspace } from './workspace';

/** The element that the server talks to. Updates build on each other, so it starts afresh whenever the server does. */
class Board extends HTMLElement {
  declare $server: Callables;
  private workspace?: Workspace;

  start(update: Update): void {
    const server = connect(
      () => this.$server,
      () => this.workspace?.standing.revision,
    );
    this.workspace = new Workspace(update, server);
    this.replaceChildren(this.workspace);
  }

  show(update: Update): void {
    this.workspace?.apply(update);
  }
}

customElements.define('tandem-board', Board);
