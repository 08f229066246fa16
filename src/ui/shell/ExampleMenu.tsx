import { MenuGroup, MenuItem } from '../controls/Menu.tsx';
import { Popover } from '../controls/Popover.tsx';
import { EXAMPLE_GROUPS, EXAMPLES } from '../examples.ts';
import { usePlace } from '../store/place.ts';
import { hasPanels } from '../store/presented.ts';
import { openExample } from '../store/problem-source.ts';

export function ExampleMenu() {
  const source = usePlace((place) => place.source);
  const view = usePlace((place) => (hasPanels(place) ? place.view : 'step'));
  const inLesson = usePlace((place) => place.view === 'learn');
  const title = EXAMPLES.find(({ id }) => !inLesson && source.kind === 'example' && source.id === id)?.title;
  return (
    <Popover label="Example" value={title} className="wide">
      {(close) => (
        <div className="menu-columns">
          {EXAMPLE_GROUPS.map((group) => (
            <MenuGroup key={group} title={group}>
              {EXAMPLES.filter((example) => example.group === group).map(({ id, title, line }) => (
                <MenuItem
                  key={id}
                  name={title}
                  detail={line}
                  current={source.kind === 'example' && source.id === id}
                  onPick={() => {
                    close();
                    openExample(id, view);
                  }}
                />
              ))}
            </MenuGroup>
          ))}
        </div>
      )}
    </Popover>
  );
}
