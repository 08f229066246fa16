import type { MouseEvent } from 'react';
import type { Pattern } from '../../../worker/problem/pattern.ts';
import type { Reading } from '../../../worker/problem/protocol.ts';
import { PatternCanvas } from './PatternCanvas.tsx';
import { formParts, nameOf, placeText } from './words.ts';

interface Props {
  readonly pattern: Pattern;
  readonly reading: Reading;
  readonly picked: number;
  readonly onPick: (row: number) => void;
}

/** The nonzeros of a problem too large for a table, with the picked row ruled across them. */
export function PatternPicture({ pattern, reading, picked, onPick }: Props) {
  const { rowLine, height } = pattern;
  const onClick = ({ currentTarget, clientY }: MouseEvent): void => {
    const box = currentTarget.getBoundingClientRect();
    const line = ((clientY - box.top) / box.height) * height - 0.5;
    const away = (row: number): number => Math.abs(rowLine[row] - line);
    onPick(rowLine.reduce((nearest, _, row) => (away(row) < away(nearest) ? row : nearest), 0));
  };
  return (
    <div
      className="structure-pattern"
      role="img"
      aria-label={`The nonzeros, in ${formParts(reading.shape).join(', ')}`}
      onClick={onClick}
    >
      <PatternCanvas pattern={pattern} />
      {picked >= 0 && (
        <div className="structure-rule" style={{ top: `${((rowLine[picked] + 0.5) / height) * 100}%` }}>
          <span>
            {reading.rowNames[picked]}, in {placeText(nameOf(reading, reading.rowBlock[picked]))}
          </span>
        </div>
      )}
    </div>
  );
}
