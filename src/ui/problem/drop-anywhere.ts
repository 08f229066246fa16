import { currentPlace, visit } from '../store/place.ts';

export const bringsFiles = (event: DragEvent): boolean =>
  event.dataTransfer?.types.includes('Files') ?? false;

/** Files dropped on another view open under Problem. The browser would leave the page to show them. */
export function acceptDrops(): void {
  const wanted = (event: DragEvent): boolean => bringsFiles(event) && !currentPlace().embed;
  addEventListener('dragover', (event) => {
    if (wanted(event)) event.preventDefault();
  });
  addEventListener('drop', (event) => {
    if (!wanted(event)) return;
    event.preventDefault();
    const files = [...(event.dataTransfer?.files ?? [])];
    visit({ view: 'problem' });
    // If the script cannot be loaded, the view that needs it too says so.
    import('./intake.ts').then(
      ({ takeFiles }) => takeFiles(files),
      () => undefined,
    );
  });
}
