import { useEffect, useId, useState } from 'react';
import type { Pattern } from '../../worker/problem/pattern.ts';
import { EXAMPLES, type Example } from '../examples.ts';
import { openExample, problemText } from '../store/problem-source.ts';
import { ask } from './ask.ts';
import { borrow } from './desk.ts';
import { PatternCanvas } from './structure/PatternCanvas.tsx';

/** An example that cannot be fetched has no picture here, and says why when it is opened. */
function useThumbnail(id: string): Pattern | null {
  const [pattern, setPattern] = useState<Pattern | null>(null);
  useEffect(() => {
    problemText({ kind: 'example', id })
      .then((text) => ask('thumbnail', text))
      .then(
        (answer) => setPattern('value' in answer ? answer.value : null),
        () => setPattern(null),
      );
  }, [id]);
  return pattern;
}

function Card({ example: { id, title, line } }: { example: Example }) {
  const pattern = useThumbnail(id);
  const label = useId();
  const open = (): void => {
    openExample(id, 'problem');
    void borrow({ kind: 'example', id });
    scrollTo({ top: 0 });
  };
  return (
    <button className="quiet" aria-labelledby={label} aria-describedby={`${label}-line`} onClick={open}>
      <span className="gallery-picture">{pattern && <PatternCanvas pattern={pattern} />}</span>
      <strong id={label}>{title}</strong>
      <span id={`${label}-line`}>{line}</span>
    </button>
  );
}

export function Gallery() {
  return (
    <section className="gallery" aria-labelledby="gallery-title">
      <h2 id="gallery-title" className="caption">
        Examples to start from
      </h2>
      <ul>
        {EXAMPLES.map((example) => (
          <li key={example.id}>
            <Card example={example} />
          </li>
        ))}
      </ul>
    </section>
  );
}
