import type { ArithmeticId } from '../../algebra/arithmetic.ts';
import { Select } from '../controls/Select.tsx';
import { usePlace, visit } from '../store/place.ts';

const ARITHMETICS = [
  ['exact', 'Exact fractions'],
  ['float', 'Floating point'],
] as const;

/** `usual` is the problem's default. */
export function ArithmeticField({ usual }: { usual: ArithmeticId }) {
  const arithmetic = usePlace((place) => place.arithmetic);
  return (
    <Select
      label="Arithmetic"
      value={arithmetic ?? usual}
      choices={ARITHMETICS}
      onChange={(chosen) => visit({ arithmetic: chosen })}
    />
  );
}
