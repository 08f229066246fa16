import { lazy, Suspense, useEffect, useLayoutEffect } from 'react';
import { Alert } from '../controls/Alert.tsx';
import { ErrorBoundary } from '../controls/ErrorBoundary.tsx';
import { LookUp } from '../learn/glossary/LookUp.tsx';
import { UpdateNotice } from '../offline/UpdateNotice.tsx';
import { HOME } from '../store/address.ts';
import { useAddressFault, usePlace, visit } from '../store/place.ts';
import { hasPanels } from '../store/presented.ts';
import { Header } from './Header.tsx';
import './shell.css';
import { VIEW_COMPONENTS, VIEW_NAMES } from './views.ts';

const LinkWords = lazy(() => import('./LinkWords.tsx'));

export function App() {
  const view = usePlace((place) => place.view);
  const presenter = usePlace((place) => place.presenter && hasPanels(place));
  const embed = usePlace((place) => place.embed);
  const worded = usePlace(({ title, note }) => title !== null || note !== null);
  const fault = useAddressFault();
  const View = VIEW_COMPONENTS[view];

  useEffect(() => {
    document.title = view === 'step' ? 'GBBF Visualizer' : `${VIEW_NAMES[view]} · GBBF Visualizer`;
  }, [view]);

  useLayoutEffect(() => {
    document.documentElement.toggleAttribute('data-presenter', presenter);
    document.documentElement.toggleAttribute('data-embed', embed);
  }, [presenter, embed]);

  return (
    <div className="app">
      <Header />
      <ErrorBoundary resetKey={worded}>
        <Suspense>{worded && <LinkWords />}</Suspense>
      </ErrorBoundary>
      <main>
        {fault !== null ? (
          <Alert message={fault}>
            <button onClick={() => visit(HOME)}>Open the first example</button>
          </Alert>
        ) : (
          <ErrorBoundary resetKey={view}>
            <Suspense fallback={<p className="loading">Loading…</p>}>
              <View />
            </Suspense>
          </ErrorBoundary>
        )}
      </main>
      <LookUp />
      <UpdateNotice />
    </div>
  );
}
