/** Fired on the window, for what is painted on a canvas and so cannot follow the style sheet. */
export const THEME_CHANGED = 'tandem-theme-changed';

const CHOICE = 'tandem.theme';
const systemDark = matchMedia('(prefers-color-scheme: dark)');

export function isDark(): boolean {
  return document.documentElement.getAttribute('theme') === 'dark';
}

export function followSystemTheme(): void {
  const refresh = () => apply(localStorage.getItem(CHOICE) ?? systemTheme());
  systemDark.addEventListener('change', refresh);
  refresh();
}

/** Toggling back to the system's theme forgets the choice, so the page follows the system again. */
export function toggleTheme(): void {
  const theme = isDark() ? 'light' : 'dark';
  if (theme === systemTheme()) {
    localStorage.removeItem(CHOICE);
  } else {
    localStorage.setItem(CHOICE, theme);
  }
  apply(theme);
}

function systemTheme(): string {
  return systemDark.matches ? 'dark' : 'light';
}

function apply(theme: string): void {
  document.documentElement.setAttribute('theme', theme);
  dispatchEvent(new Event(THEME_CHANGED));
}
