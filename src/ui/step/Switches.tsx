import { isSmall } from '../../simplex/state.ts';
import { setNotation, setReveal, useDisplay } from '../figures/display.ts';
import { Switch } from '../shell/Switch.tsx';
import type { RunState } from '../store/run.ts';

/** The switches that change something in this run. Under `veiled`, Reveal would show what a student is to predict. */
export function DisplaySwitches({ run: { opened, config }, veiled }: { run: RunState; veiled?: boolean }) {
  const { notation, reveal } = useDisplay();
  return (
    <>
      {!veiled && (!opened || isSmall(opened.form)) && (
        <Switch
          label="Reveal"
          title="Show, in grey, what the method never computes"
          checked={reveal}
          onChange={setReveal}
        />
      )}
      {config?.arithmetic !== 'float' && (
        <Switch
          label="Decimals"
          title="Write exact numbers as decimals instead of fractions"
          checked={notation === 'decimals'}
          onChange={(on) => setNotation(on ? 'decimals' : 'fractions')}
        />
      )}
    </>
  );
}
