import { customElement } from 'lit/decorators.js';
import { toolButton } from './icons';
import { PageElement } from './page-element';
import { toggleTheme } from './theme';

@customElement('tandem-theme-toggle')
export class ThemeToggle extends PageElement {
  override render() {
    return toolButton('theme', 'Switch between light and dark', toggleTheme);
  }
}
