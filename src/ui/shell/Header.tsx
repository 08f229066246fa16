import { ClassroomMenus } from '../classroom/ClassroomMenus.tsx';
import { ShareButton } from '../share/ShareButton.tsx';
import { ErrorBoundary } from './ErrorBoundary.tsx';
import { ExampleMenu } from './ExampleMenu.tsx';
import { HeaderSlotPlace } from './HeaderSlot.tsx';
import { HelpButton } from './HelpButton.tsx';
import { Icon } from './Icon.tsx';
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
