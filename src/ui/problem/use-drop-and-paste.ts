import { useEffect, useState } from 'react';
import { bringsFiles } from './drop-anywhere.ts';
import { takeFiles, takePaste } from './intake.ts';

function onPaste(event: ClipboardEvent): void {
  const target = event.target instanceof Element ? event.target : document.body;
  if (target.closest('input, textarea, dialog') || !event.clipboardData) return;
  if (!takePaste(event.clipboardData, target.closest('.problem-editor') !== null)) return;
  event.preventDefault();
  event.stopPropagation();
}

/** Takes what is dropped or pasted anywhere on the page. True while files are held over it. */
export function useDropAndPaste(): boolean {
  // Each element that the pointer enters is entered before the last is left.
  const [depth, setDepth] = useState(0);
  useEffect(() => {
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    const onDrag = (
      type: 'dragenter' | 'dragleave' | 'dragover' | 'drop',
      act?: (event: DragEvent) => void,
    ): void => {
      const listener = (event: DragEvent): void => {
        if (!bringsFiles(event)) return;
        event.preventDefault();
        event.stopPropagation();
        act?.(event);
      };
      addEventListener(type, listener, options);
    };
    onDrag('dragenter', () => setDepth((old) => old + 1));
    onDrag('dragleave', () => setDepth((old) => Math.max(0, old - 1)));
    onDrag('dragover');
    onDrag('drop', ({ dataTransfer }) => {
      setDepth(0);
      takeFiles([...(dataTransfer?.files ?? [])]);
    });
    addEventListener('paste', onPaste, options);
    return () => listening.abort();
  }, []);
  return depth > 0;
}
