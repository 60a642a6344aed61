/** Leaflet reads a string as markup, so whatever comes from a file or a map goes to it in an element. */
export function textElement(text: string, className = ''): HTMLElement {
  const element = document.createElement('span');
  element.className = className;
  element.textContent = text;
  return element;
}
