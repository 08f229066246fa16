import { useId, useState } from 'react';
import type { ExerciseSource } from '../../../store/address.ts';
import { adjust, currentPlace, visit } from '../../../store/place.ts';
import { EXERCISE_CHOICES, exercisePlace } from './cases.ts';
import './exercises.css';
import { HandOut } from './HandOut.tsx';
import { Opening } from './Opening.tsx';

function start(source: ExerciseSource, seed: string): void {
  const place = currentPlace();
  visit({ ...exercisePlace({ ...source, seed }, place), embed: place.embed, presenter: place.presenter });
}

function SeedForm({ source }: { source: ExerciseSource }) {
  const [seed, setSeed] = useState('');
  const id = useId();
  return (
    <div className="exercises">
      <h2>Exercises{source.set.trim() && `: ${source.set}`}</h2>
      <p>
        A problem of your own, with two blocks and small fractions, that is solved in a few pivots. The same
        name always gives the same problem.
      </p>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          start(source, seed.trim());
        }}
      >
        <fieldset>
          <legend className="caption">It is sure to show</legend>
          {EXERCISE_CHOICES.map(({ shows, name, meaning }) => (
            <label key={shows}>
              <input
                type="radio"
                name={id}
                checked={shows === source.shows}
                onChange={() => adjust({ source: { ...source, shows } })}
              />
              <b>{name}</b> <span>{meaning}</span>
            </label>
          ))}
        </fieldset>
        <div className="exercises-row">
          <label className="field">
            Your name or student number
            <input
              required
              pattern=".*\S.*"
              maxLength={100}
              value={seed}
              onChange={({ target }) => setSeed(target.value)}
            />
          </label>
          <button className="primary">Start</button>
          <button
            type="button"
            onClick={() => start(source, String(1000 + Math.floor(Math.random() * 999_000)))}
          >
            Any problem
          </button>
        </div>
      </form>
      <HandOut source={source} />
    </div>
  );
}

/** Where an exercise gets its seed, and then any starting basis. */
export function ExercisesPage({ source }: { source: ExerciseSource }) {
  const { seed } = source;
  return seed === null ? <SeedForm source={source} /> : <Opening key={seed} source={source} seed={seed} />;
}
