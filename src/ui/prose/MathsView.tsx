import { useEffect, useLayoutEffect, useRef, type PointerEvent } from 'react';
import type { StandardForm } from '../../problem/standard-form.ts';
import { useDisplay, type Notation } from './display.ts';
import { Formula } from './Formula.tsx';
import { highlightColumn, useHighlight } from './highlight.ts';
import { hueName } from './hue.ts';
import type { Maths } from './maths.ts';
import type { Atom } from './prose.ts';
import { atomTex, mathsTex } from './write.ts';

/** A name with the data from which the style sheet takes its hue. */
function marked(atom: Atom, form: StandardForm, notation: Notation): string | Atom {
  if (atom.kind === 'number') return atom;
  const { kind, index } = atom;
  const part = kind === 'block' ? index : (kind === 'row' ? form.rowBlock : form.columnBlock)[index];
  const data = `hue=${hueName(part)}${kind === 'column' ? `,column=${index}` : ''}`;
  return `\\htmlData{${data}}{${atomTex(atom, form, notation)}}`;
}

export function lineTex(maths: Maths, form: StandardForm, notation: Notation): string {
  const pieces = maths.map((piece) => (typeof piece === 'string' ? piece : marked(piece, form, notation)));
  return `\\displaystyle ${mathsTex(pieces, form, notation)}`;
}

function point(event: PointerEvent): void {
  const name = (event.target as Element).closest<HTMLElement>('[data-column]');
  highlightColumn(name ? Number(name.dataset.column) : null);
}

/** A line of mathematics whose variables light up with their namesakes elsewhere on the page. */
export function MathsView({ maths, form }: { maths: Maths; form: StandardForm }) {
  const notation = useDisplay((display) => display.notation);
  const lit = useHighlight((highlight) => highlight.column);
  const line = useRef<HTMLDivElement>(null);
  const tex = lineTex(maths, form, notation);

  useLayoutEffect(() => {
    for (const name of line.current?.querySelectorAll<HTMLElement>('[data-column]') ?? [])
      name.classList.toggle('name-lit', Number(name.dataset.column) === lit);
  }, [lit, tex]);

  // A line that goes while it is pointed at gets no pointerleave.
  useEffect(() => () => highlightColumn(null), []);

  return (
    <div ref={line} className="maths" onPointerOver={point} onPointerLeave={() => highlightColumn(null)}>
      <Formula tex={tex} />
    </div>
  );
}
