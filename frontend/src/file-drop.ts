// A file that misses the upload field would make the browser leave the board to show it. Pass it to the field instead.

function carriesFiles(event: DragEvent): boolean {
  return event.dataTransfer?.types.includes('Files') ?? false;
}

addEventListener('dragover', (event) => {
  if (carriesFiles(event)) {
    event.preventDefault();
  }
});

addEventListener('drop', (event) => {
  if (carriesFiles(event) && !event.defaultPrevented) {
    event.preventDefault();
    document.querySelector('vaadin-upload')?.dispatchEvent(new DragEvent('drop', { dataTransfer: event.dataTransfer }));
  }
});
