import { setNotation, setReveal, useDisplay } from '../figures/display.ts';
import { Switch } from '../shell/Switch.tsx';

/** `veiled` leaves out Reveal, which would show what a student is to predict. */
export function DisplaySwitches({ veiled }: { veiled?: boolean }) {
  const { notation, reveal } = useDisplay();
  return (
    <>
      {!veiled && (
        <Switch
          label="Reveal"
          title="Show, in grey, what the method never computes"
          checked={reveal}
          onChange={setReveal}
        />
      )}
      <Switch
        label="Decimals"
        title="Write exact numbers as decimals instead of fractions"
        checked={notation === 'decimals'}
        onChange={(on) => setNotation(on ? 'decimals' : 'fractions')}
      />
    </>
  );
}
