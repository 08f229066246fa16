import { useId, useState } from 'react';
import { COMMON } from '../../../problem/problem.ts';
import type { Reading } from '../../../worker/problem/protocol.ts';

/** A longer list is typed into, with this many suggestions. */
const LONGEST_LIST = 300;
const SUGGESTIONS = 30;

interface PickerProps {
  readonly label: string;
  readonly names: readonly string[];
  /** −1 while what is typed is no name. */
  readonly index: number;
  readonly onPick: (index: number) => void;
}

function Picker({ label, names, index, onPick }: PickerProps) {
  const id = useId();
  const [typed, setTyped] = useState('');
  const text = index < 0 ? typed : names[index];
  return (
    <>
      <label htmlFor={id}>{label}</label>
      {names.length <= LONGEST_LIST ? (
        <select id={id} value={index} onChange={({ target }) => onPick(target.selectedIndex)}>
          {names.map((name, i) => (
            <option key={i} value={i}>
              {name}
            </option>
          ))}
        </select>
      ) : (
        <>
          <input
            id={id}
            list={`${id}-list`}
            value={text}
            aria-invalid={index < 0}
            onChange={({ target }) => {
              setTyped(target.value);
              onPick(names.indexOf(target.value));
            }}
          />
          <datalist id={`${id}-list`}>
            {names
              .filter((name) => name.startsWith(text))
              .slice(0, SUGGESTIONS)
              .map((name, i) => (
                <option key={i} value={name} />
              ))}
          </datalist>
        </>
      )}
    </>
  );
}

interface Props {
  readonly reading: Reading;
  readonly row: number;
  readonly onPick: (row: number) => void;
  readonly onMove: (row: number, block: number) => void;
}

/** Moves a row without dragging, in a problem of any size. */
export function MoveRow({ reading, row, onPick, onMove }: Props) {
  const [wanted, setWanted] = useState(COMMON);
  const places = ['the common rows', ...reading.blockNames.map((name) => `block ${name}`), 'a new block'];
  const block = Math.min(wanted, places.length - 1);
  return (
    <>
      <Picker label="Move row" names={reading.rowNames} index={row} onPick={onPick} />
      <Picker label="to" names={places} index={block} onPick={setWanted} />
      <button disabled={row < 0 || block < 0} onClick={() => onMove(row, block)}>
        Move
      </button>
    </>
  );
}
