import { useState } from 'react';
import { defaultOf, hasBasis, REPRESENTATION_OPTIONS, type OptionId } from '../../simplex/options.ts';
import type { Opened } from '../../worker/run/protocol.ts';
import { withOption } from '../store/setup.ts';
import { STRATEGY_WORDS } from '../strategies/words.ts';
import { ArithmeticField } from './ArithmeticField.tsx';
import { OptionField } from './OptionField.tsx';
import type { SetupMenuProps } from './StrategyMenu.tsx';

export default function OptionsForm({ opened: latest, setup, fallback, onChange }: SetupMenuProps) {
  // Each change starts a new run, which reads the problem anew. The fields must outlast that, or lose the focus.
  const [first, setFirst] = useState<Opened | null>(latest);
  if (latest && !first) setFirst(latest);
  const opened = latest ?? first;
  const [firstFallback] = useState(fallback);
  if (!opened) return <p className="menu-form">The options show once a problem has been read.</p>;

  const strategy = opened.strategies.find(({ id }) => id === (setup.strategy ?? fallback ?? firstFallback));
  const field = (id: OptionId) => (
    <OptionField
      key={id}
      id={id}
      form={opened.form}
      value={setup.options[id] ?? defaultOf(id)}
      options={setup.options}
      onChange={(value) => onChange({ ...setup, options: withOption(setup.options, id, value) })}
    />
  );

  const withBasis = (['keys', 'at-upper', 'y0'] as const).filter(
    (id) =>
      hasBasis(setup.options) &&
      (id !== 'y0' || (opened.form.shape.couplingColumns > 0 && !strategy?.options.includes(id))),
  );
  const changes = (['cost', 'rhs'] as const).filter((id) => id in setup.options);

  return (
    <div className="menu-form">
      {strategy && strategy.options.length > 0 && (
        <>
          <p className="caption">{STRATEGY_WORDS[strategy.id].short}</p>
          {strategy.options.map(field)}
        </>
      )}
      <p className="caption">The start</p>
      {(['basis', ...withBasis, ...changes] as const).map(field)}
      <p className="caption">Numbers and inverses</p>
      <ArithmeticField usual={opened.defaultArithmetic} />
      {REPRESENTATION_OPTIONS.map(field)}
    </div>
  );
}
