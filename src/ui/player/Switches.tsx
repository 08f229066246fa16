import { isSmall } from '../../simplex/state.ts';
import { Switch } from '../controls/Switch.tsx';
import { setNotation, setReveal, useDisplay } from '../prose/display.ts';
import { hasPace } from '../store/address.ts';
import { adjust, usePlace } from '../store/place.ts';
import type { RunState } from '../store/run-client.ts';

export function DecimalsSwitch() {
  const notation = useDisplay((display) => display.notation);
  return (
    <Switch
      label="Decimals"
      title="Write exact numbers as decimals instead of fractions"
      checked={notation === 'decimals'}
      onChange={(on) => setNotation(on ? 'decimals' : 'fractions')}
    />
  );
}

/** The switches that change something in this run. Under `veiled`, Reveal would show what a student is to predict. */
export function DisplaySwitches({ run: { opened, config }, veiled }: { run: RunState; veiled?: boolean }) {
  const reveal = useDisplay((display) => display.reveal);
  const pace = usePlace((place) => (hasPace(place) ? place.pace : null));
  return (
    <>
      {pace && (
        <Switch
          label="Brief pace"
          title="Pass over skipped stages, blocks that offer nothing, and the pivots of the blocks alone"
          checked={pace === 'brief'}
          onChange={(on) => adjust({ pace: on ? 'brief' : 'full' })}
        />
      )}
      {!veiled && (!opened || isSmall(opened.form)) && (
        <Switch
          label="Reveal"
          title="Show, in grey, what the method never computes"
          checked={reveal}
          onChange={setReveal}
        />
      )}
      {config?.arithmetic !== 'float' && <DecimalsSwitch />}
    </>
  );
}
