import { setNotation, setReveal, useDisplay } from '../figures/display.ts';
import { Switch } from '../shell/Switch.tsx';

export function DisplaySwitches() {
  const { notation, reveal } = useDisplay();
  return (
    <>
      <Switch
        label="Reveal"
        title="Show, in grey, what the method never computes"
        checked={reveal}
        onChange={setReveal}
      />
      <Switch
        label="Decimals"
        title="Write exact numbers as decimals instead of fractions"
        checked={notation === 'decimals'}
        onChange={(on) => setNotation(on ? 'decimals' : 'fractions')}
      />
    </>
  );
}
