import { Fragment, type ReactNode } from 'react';
import type { StandardForm } from '../../problem/standard-form.ts';
import { hueStyle } from './hue.ts';
import { RowName, VariableName } from './Name.tsx';
import { blockLabel } from './name-parts.ts';
import type { Phrase } from './phrase.ts';
import './type.css';

/** A script, or a letter with perhaps a combining hat or bar, or anything else. */
const TOKEN = /([_^])(?:\{([^}]*)\}|(.))|(\p{L})(\u0302|\u0304)?|[^_^\p{L}]+/gu;

/** KaTeX would do, but a table holds many symbols and has to be redrawn within a key press. */
function symbols(text: string): ReactNode[] {
  return [...text.normalize('NFD').matchAll(TOKEN)].map(([all, script, group, single, letter, accent], k) => {
    if (script === '_') return <sub key={k}>{symbols(group ?? single)}</sub>;
    if (script === '^') return <sup key={k}>{symbols(group ?? single)}</sup>;
    if (!letter) return all;
    const set = /[a-zA-Zαηθ]/.test(letter) ? <i key={k}>{letter}</i> : letter;
    if (!accent) return set;
    const name = accent === '\u0302' ? 'hat' : 'bar';
    return (
      <span key={k} className={`accent accent-${name}`}>
        {set}
        <span className="visually-hidden"> {name} </span>
      </span>
    );
  });
}

/** One of a phrase's strings. */
export function Text({ children }: { children: string }) {
  return children.split('$').map((piece, k) =>
    k % 2 === 0 ? (
      piece
    ) : (
      <span key={k} className="symbols">
        {symbols(piece)}
      </span>
    ),
  );
}

export function PhraseView({ form, words }: { form: StandardForm; words: Phrase }) {
  return words.map((word, k) => (
    <Fragment key={k}>
      {typeof word === 'string' ? (
        <Text>{word}</Text>
      ) : 'column' in word ? (
        <VariableName form={form} column={word.column} />
      ) : 'row' in word ? (
        <RowName form={form} row={word.row} />
      ) : (
        <span className="name" style={hueStyle(word.block)}>
          {blockLabel(form.blockNames[word.block - 1])}
        </span>
      )}
    </Fragment>
  ));
}
