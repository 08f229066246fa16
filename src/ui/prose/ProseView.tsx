import { Fragment } from 'react';
import type { StandardForm } from '../../problem/standard-form.ts';
import { hueOf } from './hue.ts';
import { RowName, VariableName } from './Name.tsx';
import { Num } from './Num.tsx';
import type { Piece, Prose } from './prose.ts';
import { Symbols } from './Symbols.tsx';
import { SymbolTerm, Term } from './Term.tsx';
import { blockName } from './write.ts';

function pieceView(piece: Piece, form: StandardForm) {
  if (typeof piece === 'string') return piece.includes('$') ? <Symbols>{piece}</Symbols> : piece;
  switch (piece.kind) {
    case 'number':
      return <Num value={piece.value} />;
    case 'column':
      return <VariableName form={form} column={piece.index} />;
    case 'row':
      return <RowName form={form} row={piece.index} />;
    case 'block':
      return <span style={{ color: hueOf(piece.index) }}>{blockName(form, piece.index)}</span>;
    case 'word':
      return <Term id={piece.id}>{piece.text}</Term>;
    case 'symbol':
      return <SymbolTerm id={piece.id} />;
  }
}

export function ProseView({ prose, form }: { prose: Prose; form: StandardForm }) {
  return prose.map((piece, i) => <Fragment key={i}>{pieceView(piece, form)}</Fragment>);
}
