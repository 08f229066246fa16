import { ClassroomMenus } from '../classroom/ClassroomMenus.tsx';
import { ErrorBoundary } from '../controls/ErrorBoundary.tsx';
import { HeaderSlotPlace } from '../controls/HeaderSlot.tsx';
import { ShareButton } from '../share/ShareButton.tsx';
import { ExampleMenu } from './ExampleMenu.tsx';
import { HelpButton } from './HelpButton.tsx';
import { ViewLinks } from './ViewLinks.tsx';
import { ViewMenu } from './ViewMenu.tsx';

export function Header() {
  return (
    <header className="header">
      <h1>GBBF Visualizer</h1>
      <ViewLinks />
      <div className="header-menus">
        <div className="header-setup">
          <ExampleMenu />
          <HeaderSlotPlace name="setup" />
        </div>
        <div className="header-tools">
          <ViewMenu />
          <HeaderSlotPlace name="tools" />
          <ErrorBoundary resetKey={null}>
            <ClassroomMenus />
          </ErrorBoundary>
          <ShareButton />
          <HelpButton />
        </div>
      </div>
    </header>
  );
}
