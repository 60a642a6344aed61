import type { Action, Wish } from './wish';

type Press = Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

/** The keys that work wherever the focus is, unless something is being typed. */
export function generalShortcut({ key, ctrlKey, metaKey, shiftKey }: Press): Wish | undefined {
  if (!ctrlKey && !metaKey) {
    return key === '?' ? { verb: 'help' } : undefined;
  }
  const letter = key.toLowerCase();
  if (letter === 'z') {
    return { verb: shiftKey ? 'redo' : 'undo' };
  }
  return letter === 'y' && ctrlKey ? { verb: 'redo' } : undefined;
}

/** The action of the selection that a key stands for. A Mac's Delete key calls itself Backspace. */
export function actionFor(actions: Action[][], press: Press): Action | undefined {
  const key = press.key === 'Backspace' ? 'delete' : press.key.toLowerCase();
  return isPlain(press) ? actions.flat().find((action) => action.key?.toLowerCase() === key) : undefined;
}

export function isPlain({ ctrlKey, metaKey, altKey }: Press): boolean {
  return !ctrlKey && !metaKey && !altKey;
}

/** Whether a key belongs to a field or to one of Vaadin's dialogs. */
export function isTaken({ target, defaultPrevented }: KeyboardEvent): boolean {
  const typing = target instanceof Element && target.closest('input, textarea, select, [role=listbox]') !== null;
  return defaultPrevented || typing || document.body.style.pointerEvents === 'none';
}
