import { fits, METHOD_IDS, type MethodId } from '../../decomposition/methods.ts';
import type { Setting } from '../../worker/decompose/protocol.ts';
import { MenuItem } from '../controls/Menu.tsx';
import { Popover } from '../controls/Popover.tsx';
import { METHOD_WORDS } from '../rounds/methods.ts';
import { ArithmeticField } from '../setup/ArithmeticField.tsx';
import { usePlace, visit } from '../store/place.ts';
import { START } from '../store/position.ts';

export const takeMethod = (method: MethodId): void => visit({ method, proposals: [], position: START });

/** A method that does not fit can be picked too, since the page then offers the dual. */
export function MethodMenu({ setting }: { setting: Setting | null }) {
  const current = usePlace((place) => place.method) ?? setting?.method;
  return (
    <Popover label="Method" value={current && METHOD_WORDS[current].name}>
      {(close) => (
        <>
          {METHOD_IDS.map((id) => {
            const { name, idea, needs } = METHOD_WORDS[id];
            return (
              <MenuItem
                key={id}
                name={name}
                detail={
                  !setting || fits(id, setting.opened.form)
                    ? idea
                    : `${idea} It needs a problem with ${needs}.`
                }
                current={id === current}
                onPick={() => {
                  close();
                  if (id !== current) takeMethod(id);
                }}
              />
            );
          })}
          <div className="menu-form">
            <ArithmeticField usual={setting?.opened.defaultArithmetic ?? 'exact'} />
          </div>
        </>
      )}
    </Popover>
  );
}
