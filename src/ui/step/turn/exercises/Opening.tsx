import { useEffect, useState } from 'react';
import { Alert } from '../../../controls/Alert.tsx';
import type { ExerciseSource } from '../../../store/address.ts';
import { madeExercise } from '../../../store/make-exercises.ts';
import { adjust, currentPlace } from '../../../store/place.ts';

/** Writes an exercise's starting basis into the address, where the run, the menus and Share all find it. */
export function Opening({ source: { shows, set }, seed }: { source: ExerciseSource; seed: string }) {
  const [fault, setFault] = useState<string | null>(null);
  useEffect(() => {
    let wanted = true;
    madeExercise({ shows, set, seed }).then(
      ({ start }) => {
        const { setup } = currentPlace();
        if (wanted) adjust({ setup: { ...setup, options: { ...setup.options, ...start } } });
      },
      (error: Error) => setFault(`${error.message} Reload the page to try again.`),
    );
    return () => {
      wanted = false;
    };
  }, [shows, set, seed]);
  return fault === null ? <p className="loading">Making the exercise…</p> : <Alert message={fault} />;
}
