import { lazy, Suspense } from 'react';
import { Popover } from '../controls/Popover.tsx';
import { usePlace, visit } from '../store/place.ts';
import { hasPanels } from '../store/presented.ts';
import './classroom.css';
import './print.css';

const ExportMenu = lazy(() => import('../export/ExportMenu.tsx'));
const PanelChoice = lazy(() => import('./PanelChoice.tsx'));
const Presenter = lazy(() => import('./Presenter.tsx'));
const EmbedLink = lazy(() => import('./EmbedLink.tsx'));

/** The header's part of the classroom. Only its buttons come with the first screen. */
export function ClassroomMenus() {
  const { view, presenter, embed, panels } = usePlace((place) => place);
  const panelled = usePlace(hasPanels);
  if (embed)
    return (
      <Suspense>
        <EmbedLink />
      </Suspense>
    );
  return (
    <>
      {/* The Problem view has an Export of its own, for the problem's files. */}
      <Popover label={view === 'problem' ? 'Picture' : 'Export'} className="export">
        {(close) => <ExportMenu close={close} />}
      </Popover>
      {panelled && (presenter || panels) && (
        <Popover label="Panels" className="panel-choice">
          {() => <PanelChoice />}
        </Popover>
      )}
      <Suspense>{panelled && presenter && <Presenter />}</Suspense>
      {panelled && presenter && (
        <button className="quiet" onClick={() => visit({ presenter: false, panels: null })}>
          Stop presenting
        </button>
      )}
    </>
  );
}
