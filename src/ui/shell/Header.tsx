import { ClassroomMenus } from '../classroom/ClassroomMenus.tsx';
import { ErrorBoundary } from '../controls/ErrorBoundary.tsx';
import { HeaderSlotPlace } from '../controls/HeaderSlot.tsx';
import { Icon } from '../controls/Icon.tsx';
import { ShareButton } from '../share/ShareButton.tsx';
import { ExampleMenu } from './ExampleMenu.tsx';
import { HelpButton } from './HelpButton.tsx';
import { setDark, useDark } from './theme.ts';
import { ViewLinks } from './ViewLinks.tsx';

function ThemeButton() {
  const dark = useDark();
  return (
    <button
      className="quiet icon-button"
      aria-label="Dark theme"
      title="Dark theme"
      aria-pressed={dark}
      onClick={() => setDark(!dark)}
    >
      <Icon name="theme" />
    </button>
  );
}

export function Header() {
  return (
    <header className="header">
      <h1>GBBF Visualizer</h1>
      <ViewLinks />
      <div className="header-menus">
        <div className="header-setup">
          <ExampleMenu />
          <HeaderSlotPlace />
        </div>
        <div className="header-tools">
          <ErrorBoundary resetKey={null}>
            <ClassroomMenus />
          </ErrorBoundary>
          <ShareButton />
          <ThemeButton />
          <HelpButton />
        </div>
      </div>
    </header>
  );
}
